package dev.amqpmapper.impl.binding;

import org.jspecify.annotations.Nullable;

/**
 * A faster way through the fields of an object whose frame the general path has entered. It gives
 * the same bytes, values and errors, and it may decline, having done nothing.
 */
public interface Shortcut<W, R> {
  /** Writes the known fields of an object, and returns whether it did. */
  boolean writeFields(W out, Object value);

  /** Reads and leaves the frame, and returns the object, which began at an offset; or null. */
  @Nullable Object readFields(R in, int size, long offset);

  /** Makes the shortcuts of one mapper. */
  interface Factory<W, R> {
    /** Returns the shortcut of a codec that is still being constructed, and so must not use it. */
    Shortcut<W, R> create(ObjectCodec<W, R> codec);
  }
}
