package dev.amqpmapper.impl.bytes;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.Limits;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The rare steps of a writer that keeps its bytes in one array. */
public final class Output {
  /** Bytes at the end of the array that never count as room, so a write may scribble on them. */
  private static final int SLACK = Long.BYTES;

  private static final int INITIAL_CAPACITY = 256;
  private static final int MAX_KEPT_CAPACITY = 256 * 1024;
  private static final int LARGEST = Integer.MAX_VALUE - 4 * SLACK;

  private Output() {}

  public static byte[] newBuffer() {
    return new byte[INITIAL_CAPACITY + SLACK];
  }

  /** Returns the array to use after a reset, which lets go of a large one. */
  public static byte[] recycle(byte[] buffer) {
    return buffer.length > MAX_KEPT_CAPACITY + SLACK ? newBuffer() : buffer;
  }

  /** Returns an array with room up to {@code needed} for the value that began at {@code start}. */
  public static byte[] grow(byte[] buffer, int start, long needed, Limits limits) {
    if (needed - start > limits.maxSize()) {
      throw new EncodeException(LimitErrors.size(limits.maxSize()));
    }
    if (needed > LARGEST) {
      throw new EncodeException(LimitErrors.writerFull());
    }
    if (needed <= buffer.length - SLACK) {
      return buffer;
    }
    long wanted = Math.max(2L * (buffer.length - SLACK), needed + INITIAL_CAPACITY);
    return Arrays.copyOf(buffer, (int) Math.min(wanted, LARGEST) + SLACK);
  }

  /** Returns how far the value that began at {@code start} may go before {@link #grow} is due. */
  public static int capacity(byte[] buffer, int start, Limits limits) {
    return (int) Math.min(buffer.length - SLACK, (long) start + limits.maxSize());
  }

  /** Copies the bytes, or leaves the target alone and says how many were needed. */
  public static void copy(byte[] buffer, int size, ByteBuffer target) {
    if (size > target.remaining()) {
      throw new EncodeException(LimitErrors.bufferFull(size, target.remaining()));
    }
    target.put(buffer, 0, size);
  }

  public static EncodeException tooDeep(int maxDepth) {
    return new EncodeException(LimitErrors.cycle(LimitErrors.depth(maxDepth)));
  }
}
