/** Uses AMQP as a Jackson dataformat. */
@NullMarked
package dev.amqpmapper.samples.jackson;

import org.jspecify.annotations.NullMarked;
