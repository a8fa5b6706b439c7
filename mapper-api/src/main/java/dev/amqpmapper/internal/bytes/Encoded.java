package dev.amqpmapper.internal.bytes;

import java.util.Arrays;

/**
 * Bytes encoded ahead of time, to be copied or compared in place. It is a record so that the JIT
 * folds the words of a constant one into the code.
 *
 * @param bytes the content, with zeros after it if it is shorter than a word
 * @param length how many of the bytes count
 * @param head the first eight bytes
 * @param headMask which of those count
 * @param middle the eight bytes in the middle, which may overlap the others
 * @param tail the last eight bytes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Encoded(byte[] bytes, int length, long head, long headMask, long middle, long tail) {
  /** Up to this length, whole words are faster than the JDK's array routines. */
  private static final int SHORT = 3 * Long.BYTES;

  public static Encoded of(byte[] content) {
    byte[] bytes = Arrays.copyOf(content, Math.max(content.length, Long.BYTES));
    int last = bytes.length - Long.BYTES;
    return new Encoded(
        bytes,
        content.length,
        BigEndian.getLong(bytes, 0),
        -1L << (Byte.SIZE * (bytes.length - content.length)),
        BigEndian.getLong(bytes, last >> 1),
        BigEndian.getLong(bytes, last));
  }

  /** Copies the bytes; the target must have {@link Output#SLACK} after them. */
  public void copyTo(byte[] target, int at) {
    BigEndian.putLong(target, at, head);
    if (length > Long.BYTES) {
      copyRest(target, at);
    }
  }

  private void copyRest(byte[] target, int at) {
    if (length <= SHORT) {
      int last = length - Long.BYTES;
      BigEndian.putLong(target, at + (last >> 1), middle);
      BigEndian.putLong(target, at + last, tail);
    } else {
      System.arraycopy(bytes, 0, target, at, length);
    }
  }

  /** Returns whether the bytes stand at {@code at}, wholly before {@code limit}. */
  public boolean isAt(byte[] source, int at, int limit) {
    return length <= limit - at
        && (BigEndian.getPadded(source, at) & headMask) == head
        && (length <= Long.BYTES || restIsAt(source, at));
  }

  private boolean restIsAt(byte[] source, int at) {
    int last = length - Long.BYTES;
    return length <= SHORT
        ? BigEndian.getLong(source, at + (last >> 1)) == middle
            && BigEndian.getLong(source, at + last) == tail
        : Arrays.equals(source, at, at + length, bytes, 0, length);
  }
}
