package dev.amqpmapper.stream;

import dev.amqpmapper.internal.bytes.BigEndian;
import java.util.Arrays;

/** Bytes encoded ahead of time, to be copied or compared in place. */
final class Encoded {
  /**
   * Up to this length, loads and stores of whole words are faster than the JDK's array routines.
   */
  private static final int SHORT = 3 * Long.BYTES;

  final int length;
  private final byte[] bytes;

  /** The first eight bytes, and which of them count. */
  private final long head;

  private final long headMask;

  /**
   * The eight bytes in the middle and at the end, where there are more than eight. They may
   * overlap.
   */
  private final long middle;

  private final long tail;

  Encoded(byte[] content) {
    length = content.length;
    bytes = Arrays.copyOf(content, Math.max(length, Long.BYTES));
    head = BigEndian.getLong(bytes, 0);
    headMask = -1L << (Byte.SIZE * (bytes.length - length));
    int last = bytes.length - Long.BYTES;
    middle = BigEndian.getLong(bytes, last >> 1);
    tail = BigEndian.getLong(bytes, last);
  }

  /** Copies the bytes; the target must have {@link WriteBuffer#SLACK} after them. */
  void copyTo(byte[] target, int at) {
    BigEndian.putLong(target, at, head);
    int last = length - Long.BYTES;
    if (last <= 0) {
      return;
    }
    if (length <= SHORT) {
      BigEndian.putLong(target, at + (last >> 1), middle);
      BigEndian.putLong(target, at + last, tail);
    } else {
      System.arraycopy(bytes, 0, target, at, length);
    }
  }

  /** Returns whether the bytes stand at {@code at}, wholly before {@code limit}. */
  boolean isAt(byte[] source, int at, int limit) {
    if (length > limit - at) {
      return false;
    }
    if (length > SHORT || at > source.length - Long.BYTES) {
      return Arrays.equals(source, at, at + length, bytes, 0, length);
    }
    return wordsAreAt(source, at);
  }

  /**
   * As {@link #isAt}, but in less code: it may say no for long bytes, or near the limit. A yes also
   * means that two more bytes, a size and a count, come before the limit.
   */
  boolean isPlainlyAt(byte[] source, int at, int limit) {
    return length <= SHORT
        && Math.max(length + 2, Long.BYTES) <= limit - at
        && wordsAreAt(source, at);
  }

  private boolean wordsAreAt(byte[] source, int at) {
    int last = length - Long.BYTES;
    return (BigEndian.getLong(source, at) & headMask) == head
        && (last <= 0
            || (BigEndian.getLong(source, at + (last >> 1)) == middle
                && BigEndian.getLong(source, at + last) == tail));
  }
}
