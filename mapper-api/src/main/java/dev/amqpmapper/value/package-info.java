/** The AMQP types, and immutable values for those that Java lacks. */
@NullMarked
package dev.amqpmapper.value;

import org.jspecify.annotations.NullMarked;
