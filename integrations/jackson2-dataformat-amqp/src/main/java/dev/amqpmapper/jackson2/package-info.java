/**
 * AMQP 1.0 as a Jackson 2 dataformat. Start with {@link dev.amqpmapper.jackson2.AmqpObjectMapper},
 * or give an {@link dev.amqpmapper.jackson2.AmqpFactory} to a plain {@code ObjectMapper}.
 */
@NullMarked
package dev.amqpmapper.jackson2;

import org.jspecify.annotations.NullMarked;
