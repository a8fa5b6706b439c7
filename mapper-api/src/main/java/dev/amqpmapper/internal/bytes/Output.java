package dev.amqpmapper.internal.bytes;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.LimitErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The bytes of a writer, in any format: one array that grows, up to the limit on a value's size.
 */
public class Output {
  /**
   * Bytes past {@link #capacity}. A write may scribble on the first 16, and the rest keep whatever
   * follows the array off the cache lines in use.
   */
  public static final int SLACK = 16 + 64;

  /** The largest array that is kept for reuse, unless the user says otherwise. */
  public static final int KEPT_BYTES = 256 * 1024;

  private static final int INITIAL_CAPACITY = 256;
  private static final int LARGEST = Integer.MAX_VALUE - 2 * SLACK;

  /** The writer that these bytes belong to. */
  public final Object writer;

  public final int maxDepth;
  public final Utf8Encoder utf8 = new Utf8Encoder();
  private final int maxSize;

  public byte[] bytes = new byte[INITIAL_CAPACITY + SLACK];
  public int position;

  /** Where the value that counts against the size limit starts. */
  public int valueStart;

  /** How many nulls end the fields that generated code wrote last. */
  public int nulls;

  /** How far one may write without looking at the array and the size limit again. */
  private int capacity;

  public Output(Object writer, int maxDepth, int maxSize) {
    this.writer = writer;
    this.maxDepth = maxDepth;
    this.maxSize = maxSize;
    this.capacity = Math.min(INITIAL_CAPACITY, maxSize);
  }

  /** Returns whether there is room for so many bytes at an index, as the array stands. */
  public final boolean hasRoom(int at, int count) {
    return count <= capacity - at;
  }

  /** Makes room for so many bytes at an index; returns false if that would pass a limit. */
  public final boolean makeRoom(int at, int count) {
    return count <= capacity - at || grow((long) at + count);
  }

  /** Makes room for so many bytes at an index, or refuses the value. */
  public final void requireRoom(int at, long count) {
    if (count > capacity - at && !grow(at + count)) {
      throw new EncodeException(
          at + count - valueStart > maxSize ? LimitErrors.size(maxSize) : LimitErrors.writerFull());
    }
  }

  private boolean grow(long end) {
    if (end - valueStart > maxSize || end > LARGEST) {
      return false;
    }
    if (end > bytes.length - SLACK) {
      // Past one large value, leave a little for the headers and fields that usually follow it.
      long wanted = Math.max(2L * (bytes.length - SLACK), end + INITIAL_CAPACITY);
      bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, LARGEST) + SLACK);
    }
    capacity = (int) Math.min(bytes.length - SLACK, (long) valueStart + maxSize);
    return true;
  }

  /** Returns the error for a container that would pass {@link #maxDepth}. */
  public final EncodeException tooDeep() {
    return new EncodeException(LimitErrors.cycle(LimitErrors.depth(maxDepth)));
  }

  /** Forgets the bytes, and lets go of an array that is larger than {@code maxKeptBytes}. */
  public void clear(int maxKeptBytes) {
    if (bytes.length - SLACK > Math.max(maxKeptBytes, INITIAL_CAPACITY)) {
      bytes = new byte[INITIAL_CAPACITY + SLACK];
    }
    capacity = Math.min(bytes.length - SLACK, maxSize);
    position = 0;
    valueStart = 0;
  }

  public final byte[] toByteArray() {
    return Arrays.copyOf(bytes, position);
  }

  public final void writeTo(OutputStream target) throws IOException {
    target.write(bytes, 0, position);
  }

  /** Copies the bytes, or leaves the target alone and says how many were needed. */
  public final void writeTo(ByteBuffer target) {
    if (position > target.remaining()) {
      throw new EncodeException(LimitErrors.bufferFull(position, target.remaining()));
    }
    target.put(bytes, 0, position);
  }
}
