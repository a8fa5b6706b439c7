package dev.amqpmapper.internal.bytes;

/** Text of one byte a character, which most text is, handled eight bytes at a time. */
public final class Ascii {
  static final long ONES = 0x0101010101010101L;
  static final long HIGH_BITS = 0x8080808080808080L;

  /**
   * Whether the JIT drops the loop in {@link #copyLatin1} in any program. After JDK 17 it keeps the
   * loop once a program has met a little wide text, since it does not inline so rare a call.
   */
  private static final boolean LATIN1_TEST_IS_FREE = Runtime.version().feature() == 17;

  /** Up to here a loop beats a bulk copy, whose check has to wait for the bytes to be stored. */
  private static final int COPIED_BY_CHARACTER = LATIN1_TEST_IS_FREE ? 12 : 48;

  private Ascii() {}

  /** Returns whether every character is below 128. */
  public static boolean is(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every byte is below 128. It suits short text. */
  public static boolean is(byte[] bytes, int from, int length) {
    return hasNoHighBit(bytes, from, length, 0);
  }

  /** Returns true only if every byte is below 128 and none is zero. It may say no to a 1. */
  public static boolean isFreeOfNul(byte[] bytes, int from, int length) {
    return hasNoHighBit(bytes, from, length, ONES);
  }

  /** Tests each word both as it is and less {@code bias}, which a zero byte then borrows from. */
  private static boolean hasNoHighBit(byte[] bytes, int from, int length, long bias) {
    int last = from + length - Long.BYTES;
    if (last < 0 || length == 0) {
      return areAtLeast(bytes, from, length, (byte) bias);
    }
    // Starting a loop costs more than one or two loads that cover it all.
    long seen = word(bytes, last, bias);
    if (length <= Long.BYTES) {
      seen >>>= Byte.SIZE * (Long.BYTES - length);
    } else {
      seen |= word(bytes, from, bias);
      for (int i = from + Long.BYTES; last - i > 0; i += Long.BYTES) {
        seen |= word(bytes, i, bias);
      }
    }
    return (seen & HIGH_BITS) == 0;
  }

  private static boolean areAtLeast(byte[] bytes, int from, int length, int least) {
    for (int left = length; left != 0; left = Math.max(0, left - 1)) {
      if (bytes[from + left - 1] < least) {
        return false;
      }
    }
    return true;
  }

  /** As {@link #is(byte[], int, int)}, for long text. It stops early. */
  static boolean isLong(byte[] bytes, int from, int length) {
    int end = from + length;
    int i = from;
    for (; end - i > 4 * Long.BYTES; i += 4 * Long.BYTES) {
      long seen =
          word(bytes, i, 0)
              | word(bytes, i + 8, 0)
              | word(bytes, i + 16, 0)
              | word(bytes, i + 24, 0);
      if ((seen & HIGH_BITS) != 0) {
        return false;
      }
    }
    return is(bytes, i, end - i);
  }

  private static long word(byte[] bytes, int at, long bias) {
    long word = Words.get(bytes, at);
    return word | (word - bias);
  }

  /** Copies text, one byte a character; returns false, leaving junk, unless it is ASCII. */
  public static boolean copy(String text, byte[] bytes, int at) {
    int length = text.length();
    if (length > COPIED_BY_CHARACTER) {
      return copyInBulk(text, bytes, at);
    }
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return false;
      }
      bytes[at + i] = (byte) c;
    }
    return true;
  }

  /** The same for generated code, where the work on the next field hides a bulk copy's wait. */
  public static boolean copyField(String text, byte[] bytes, int at) {
    return LATIN1_TEST_IS_FREE ? copyInBulk(text, bytes, at) : copy(text, bytes, at);
  }

  private static boolean copyInBulk(String text, byte[] bytes, int at) {
    return copyLatin1(text, bytes, at) && is(bytes, at, text.length());
  }

  /** Copies text, one byte a character, unless it has a character past 255. */
  @SuppressWarnings("deprecation") // It keeps the low byte of each character, by a plain copy.
  public static boolean copyLatin1(String text, byte[] bytes, int at) {
    int length = text.length();
    // Where the JVM holds a string in one byte a character, the JIT sees that this loop can never
    // return, and drops it.
    for (int i = 0; i < length; i++) {
      if (text.charAt(i) > 0xff) {
        return false;
      }
    }
    text.getBytes(0, length, bytes, at);
    return true;
  }

  /** Returns the text of bytes that are known to be ASCII. */
  @SuppressWarnings("deprecation") // The one constructor that is a plain copy, and so inlines.
  public static String text(byte[] bytes, int from, int length) {
    return new String(bytes, 0, from, length);
  }
}
