package dev.amqpmapper.internal.bytes;

import java.util.Arrays;

/**
 * Bytes encoded ahead of time, to be copied or compared in place, by {@link Words}. It is a record
 * so that the JIT folds the words of a constant one into the code.
 *
 * @param bytes the content, with zeros after it if it is shorter than a word
 * @param length how many of the bytes count
 * @param head the first word
 * @param headMask which of its bytes count
 * @param tail the last word, which may overlap others
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Encoded(byte[] bytes, int length, long head, long headMask, long tail) {
  public static Encoded of(byte[] content) {
    byte[] bytes = Arrays.copyOf(content, Math.max(content.length, Long.BYTES));
    return new Encoded(
        bytes,
        content.length,
        Words.get(bytes, 0),
        Words.maskOf(Math.min(content.length, Long.BYTES)),
        Words.get(bytes, bytes.length - Long.BYTES));
  }

  /** Copies the bytes; the target must have {@link Output#SLACK} after them. */
  public void copyTo(byte[] target, int at) {
    Words.put(target, at, head);
    int last = length - Long.BYTES;
    if (last > 0) {
      for (int i = Long.BYTES; last - i > 0; i += Long.BYTES) {
        Words.put(target, at + i, Words.get(bytes, i));
      }
      Words.put(target, at + last, tail);
    }
  }

  /** Returns whether the bytes stand at {@code at}, wholly before {@code limit}. */
  public boolean isAt(byte[] source, int at, int limit) {
    if (length > limit - at || (Words.getPadded(source, at) & headMask) != head) {
      return false;
    }
    int last = length - Long.BYTES;
    for (int i = Long.BYTES; last - i > 0; i += Long.BYTES) {
      if (Words.get(source, at + i) != Words.get(bytes, i)) {
        return false;
      }
    }
    return last <= 0 || Words.get(source, at + last) == tail;
  }
}
