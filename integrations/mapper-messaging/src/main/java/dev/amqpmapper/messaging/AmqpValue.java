package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpRestricted;
import org.jspecify.annotations.Nullable;

/**
 * An amqp-value section: a body of exactly one value.
 *
 * @param <T> the type of the value
 * @param value the value
 */
@AmqpRestricted(descriptor = "amqp:amqp-value:*", code = 0x77, provides = "section")
public record AmqpValue<T>(@Nullable T value) implements Section {}
