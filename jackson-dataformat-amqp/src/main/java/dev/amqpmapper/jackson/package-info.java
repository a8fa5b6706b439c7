/**
 * AMQP 1.0 as a Jackson 3 dataformat. Start with {@link dev.amqpmapper.jackson.AmqpObjectMapper},
 * or give an {@link dev.amqpmapper.jackson.AmqpFactory} to a plain {@code ObjectMapper}.
 */
@NullMarked
package dev.amqpmapper.jackson;

import org.jspecify.annotations.NullMarked;
