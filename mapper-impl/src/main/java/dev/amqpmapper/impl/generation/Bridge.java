package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/** Carries the position between a format's writer or reader and generated code, both ways. */
public interface Bridge<W, R> {
  // From the general path to the direct one, and back.

  /** Returns a writer's bytes, or null if generated code cannot write at its position. */
  @Nullable Output outputOf(W out);

  int depthOf(W out);

  /** Goes on after {@code count} values that generated code wrote, the last so many being null. */
  void advance(W out, int at, int count, int nulls);

  /** Brings a reader's next value into its array, if it has to come from a stream. */
  void load(R in);

  /** Returns a reader's position and limit, or null if generated code cannot read there. */
  @Nullable Source sourceOf(R in);

  byte[] bytesOf(R in);

  int depthIn(R in);

  /** Goes on after {@code count} values that generated code read. */
  void advance(R in, int at, int count);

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
