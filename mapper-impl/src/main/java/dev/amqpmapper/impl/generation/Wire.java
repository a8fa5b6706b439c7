package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.EncodeException;

/** The little that shared code must know of a format's writer {@code W} and reader {@code R}. */
public interface Wire<W, R> {
  /** Writes a null; a format that has none throws {@link EncodeException}. */
  void writeNull(W out);

  /** Consumes the next value if it is null, and returns whether it was. */
  boolean skipNull(R in);

  /** Returns the offset of the next value, for errors. */
  long offset(R in);
}
