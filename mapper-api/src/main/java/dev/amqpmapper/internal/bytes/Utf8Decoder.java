package dev.amqpmapper.internal.bytes;

import org.jspecify.annotations.Nullable;

/** Decodes or checks UTF-8 that is not short ASCII. */
final class Utf8Decoder {
  private static final int BAD = -1;

  // The least bytes that start a sequence of each length. As Java's signed bytes they keep their
  // order, and all are negative.
  private static final byte STARTS_TWO = (byte) 0xc2;
  private static final byte STARTS_THREE = (byte) 0xe0;
  private static final byte STARTS_FOUR = (byte) 0xf0;

  private Utf8Decoder() {}

  static @Nullable String decode(byte[] bytes, int from, int length) {
    if (Ascii.isLong(bytes, from, length)) {
      return Ascii.text(bytes, from, length);
    }
    char[] chars = new char[length];
    int count = transcode(bytes, from, from + length, chars);
    return count == BAD ? null : new String(chars, 0, count);
  }

  /**
   * Returns how many characters it stored. The loop keeps few values alive and leaves at once on a
   * bad byte; with helpers that return a verdict to test, it is half as fast.
   */
  private static int transcode(byte[] bytes, int from, int end, char[] chars) {
    int i = from;
    int count = 0;
    for (; count < chars.length && i < end; count++) {
      int c = bytes[i++];
      if (c < 0) {
        if (c < STARTS_THREE) {
          if (c < STARTS_TWO || i == end || !continues(bytes[i])) {
            return BAD;
          }
          c = c << 6 ^ bytes[i++] ^ 0xf80; // The constant cancels the bytes' marks and signs.
        } else if (c < STARTS_FOUR) {
          if (end - i < 2) {
            return BAD;
          }
          byte second = bytes[i];
          byte third = bytes[i + 1];
          i += 2;
          c = (char) (c << 12 ^ second << 6 ^ third ^ 0x1f80);
          if (!continues(second)
              || !continues(third)
              || c < 0x800
              || Character.isSurrogate((char) c)) {
            return BAD;
          }
        } else {
          c = supplementary(bytes, i - 1, end);
          if (c == BAD) {
            return BAD;
          }
          i += 3;
          chars[count++] = Character.highSurrogate(c);
          c = Character.lowSurrogate(c);
        }
      }
      chars[count] = (char) c;
    }
    return count;
  }

  /** Checks text of any length in a small array, piece by piece. */
  static boolean isValid(byte[] bytes, int from, int length) {
    if (Ascii.isLong(bytes, from, length)) {
      return true;
    }
    char[] chars = new char[Math.min(length, 256)];
    int end = from + length;
    for (int at = from; at < end; ) {
      int stop = at + Math.min(end - at, chars.length);
      // A piece ends between characters, and a character has at most three bytes after its first.
      for (int i = 0; i < 3 && stop < end && continues(bytes[stop]); i++) {
        stop--;
      }
      if (transcode(bytes, at, stop, chars) == BAD) {
        return false;
      }
      at = stop;
    }
    return true;
  }

  private static int supplementary(byte[] bytes, int at, int end) {
    int word = end - at < 4 ? 0 : BigEndian.getInt(bytes, at);
    int c = (word >> 6 & 0x1c0000) | (word >> 4 & 0x3f000) | (word >> 2 & 0xfc0) | (word & 0x3f);
    return (word & 0xf8c0c0c0) == 0xf0808080 && Character.isSupplementaryCodePoint(c) ? c : BAD;
  }

  /** Returns whether a byte is 0x80 to 0xbf. */
  private static boolean continues(byte b) {
    return b < (byte) 0xc0;
  }
}
