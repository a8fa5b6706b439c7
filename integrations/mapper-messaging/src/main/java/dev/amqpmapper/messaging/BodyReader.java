package dev.amqpmapper.messaging;

import dev.amqpmapper.stream.AmqpReader;
import org.jspecify.annotations.Nullable;

/** Makes a body of one type from a value, which a joined sequence also is, or from data. */
interface BodyReader<T> {
  /** Reads the next value of a reader whose offsets are indexes in {@code bytes}. */
  @Nullable T fromValue(AmqpReader in, byte[] bytes);

  /** Makes the body from the content of the data sections. */
  @Nullable T fromData(Slice data, Labels labels);
}
