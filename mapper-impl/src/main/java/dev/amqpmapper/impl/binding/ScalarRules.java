package dev.amqpmapper.impl.binding;

import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The few scalars that a format has. {@link Scalars} builds all the others on them.
 *
 * <p>They go by the names of AMQP's types, which are also those that annotations use. Every format
 * has the integers, {@code BOOLEAN}, {@code DOUBLE}, {@code STRING}, {@code BINARY} as a {@code
 * byte[]} and {@code TIMESTAMP} as an {@link Instant}. It may have {@code FLOAT}, {@code UUID},
 * {@code SYMBOL} as a {@code String}, and {@code CHAR} as an integer.
 */
public interface ScalarRules<W, R> {
  /** Returns the {@linkplain Codec#shape shape} of a scalar, or null if the format lacks it. */
  @Nullable Object shapeOf(AmqpType type);

  /** Writes a scalar that is no integer. */
  void write(W out, AmqpType type, Object value);

  Object read(R in, AmqpType type);

  /** Writes an integer that is within the range of its type; a {@code ULONG} as its 64 bits. */
  void writeInteger(W out, AmqpType type, long value);

  /** Reads an integer for a type. The caller checks its range. */
  long readInteger(R in, AmqpType type);

  /**
   * Returns the type of the next value if that may stand in for a {@code declared} one, and this
   * reads it as that type. Returns null if the value is as declared, if the reader is strict, or if
   * the format cannot tell.
   */
  default @Nullable AmqpType standIn(R in, AmqpType declared) {
    return null;
  }

  /**
   * Returns whether these types are the format's own, so that a field's type is a promise to peers:
   * a Java type must then hold all its values.
   */
  default boolean areNative() {
    return false;
  }

  /** Returns a codec that the format has of its own for a class, as {@code hint} if given. */
  @Nullable Codec<W, R> own(Class<?> type, @Nullable AmqpType hint);
}
