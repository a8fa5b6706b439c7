/** The streaming reader and writer: the only code that knows AMQP's bytes. */
@NullMarked
package dev.amqpmapper.stream;

import org.jspecify.annotations.NullMarked;
