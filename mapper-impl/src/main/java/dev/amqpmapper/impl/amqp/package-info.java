/** Layer 3: binds Java types to AMQP's. {@code Binder} holds the rules. */
@NullMarked
package dev.amqpmapper.impl.amqp;

import org.jspecify.annotations.NullMarked;
