package dev.amqpmapper.impl.generation;

import org.jspecify.annotations.Nullable;

/**
 * Reads a value from a format's reader {@code R}, which is not at a null. A null result counts as
 * absent.
 */
@FunctionalInterface
public interface Decoder<R> {
  @Nullable Object read(R in);
}
