package dev.amqpmapper.impl.binding;

import org.jspecify.annotations.Nullable;

/** How a format passes over, reads and writes a value that no field of a class stands for. */
public interface PlainValues<W, R> {
  void skipValue(R in);

  @Nullable Object readValue(R in);

  void writeValue(W out, @Nullable Object value);
}
