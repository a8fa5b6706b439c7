package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/** Carries the position between a format's writer or reader and generated code, both ways. */
public interface Bridge<W, R> {
  // From the general path to the direct one. Each may decline.

  /** Writes one whole value, and returns whether it did. */
  boolean write(W out, DirectWriter code, Object value);

  /** Writes the {@code count} values of an object's fields in the open container. */
  boolean writeFields(W out, DirectWriter code, Object value, int count);

  /** Reads the next value, or returns null. */
  @Nullable Object read(R in, DirectReader code);

  /** Reads all of the open container, which began at an offset, as an object; or returns null. */
  @Nullable Object readFields(R in, DirectReader code, int size, long offset);

  /** Returns a source for a slice that no reader has been made for. */
  Source open(int offset, int length);

  // From the direct path to the general one, and back.

  /** Returns the writer, placed in an open container that has {@code count} values so far. */
  W lend(Output out, int kind, int at, int depth, int count);

  /** Takes a writer back, and returns its position. */
  int reclaim(W out);

  /** Returns a reader, placed in a container that has {@code left} values more. */
  R lend(Source in, byte[] bytes, int kind, int at, int end, int depth, int left);

  /** Refuses the container that a reader was lent in, unless it is at its end. */
  void requireEnd(R reader);

  /** Takes a reader back, and leaves its position in the source. */
  void reclaim(R reader, Source in);
}
