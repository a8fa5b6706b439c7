/** The state beneath the AMQP reader and writer, which generated code shares. Not public API. */
@NullMarked
package dev.amqpmapper.internal.amqp;

import org.jspecify.annotations.NullMarked;
