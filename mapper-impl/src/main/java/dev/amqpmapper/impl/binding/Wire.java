package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.EncodeException;

/** The little that shared code must know of a format's writer {@code W} and reader {@code R}. */
public interface Wire<W, R> {
  /** Returns the name of the format, for errors. */
  String name();

  /** Returns whether the format has a null. Without one, only a named field can be absent. */
  boolean hasNull();

  /** Writes a null; a format that has none throws {@link EncodeException}. */
  void writeNull(W out);

  /** Consumes the next value if it is null, and returns whether it was. */
  boolean skipNull(R in);

  /** Consumes the next value if it is null, or stands for null where this codec is expected. */
  default boolean skipNull(R in, Codec<W, R> expected) {
    return skipNull(in);
  }

  /** Returns the offset of the next value, for errors. */
  long offset(R in);

  /** Returns whether a reader refuses the tolerated forms. */
  default boolean isStrict(R in) {
    return false;
  }
}
