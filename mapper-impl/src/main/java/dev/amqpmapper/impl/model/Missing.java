package dev.amqpmapper.impl.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the value of a field that the bytes do not have, and that its class has one for.
 *
 * @param blank gives what to set if that turns out to be null, such as an empty optional
 */
public record Missing(Supplier<@Nullable Object> blank) {}
