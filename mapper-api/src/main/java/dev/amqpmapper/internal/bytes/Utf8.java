package dev.amqpmapper.internal.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.error.EncodeException;
import org.jspecify.annotations.Nullable;

/** Strict UTF-8 and ASCII at the speed of the JDK's own conversions, which replace what is bad. */
public final class Utf8 {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /**
   * Copies text to {@code bytes}, one byte a character; returns false, leaving junk, unless it is
   * ASCII.
   */
  public static boolean copyAscii(String text, byte[] bytes, int at) {
    int seen = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      seen |= c;
      bytes[at + i] = (byte) c;
    }
    return seen < 0x80;
  }

  /** Returns the UTF-8 of the text, or throws {@link EncodeException} for a lone surrogate. */
  public static byte[] encode(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    // The JDK writes '?' for a lone surrogate, so text with no '?' in its bytes needs no second
    // look.
    if (hasQuestionMark(bytes)) {
      requirePairedSurrogates(text);
    }
    return bytes;
  }

  /** Returns the text of the bytes, or null unless they are well-formed UTF-8. */
  public static @Nullable String decode(byte[] bytes, int from, int length) {
    String text = new String(bytes, from, length, UTF_8);
    // The JDK gives U+FFFD for bad bytes, and looking for it in Latin-1 text takes no time.
    return text.indexOf('\uFFFD') < 0 || isValid(bytes, from, length) ? text : null;
  }

  /** Returns the text of bytes that are known to be ASCII. */
  @SuppressWarnings(
      "deprecation") // The one constructor that is a plain copy, small enough to inline.
  public static String ascii(byte[] bytes, int from, int length) {
    return new String(bytes, 0, from, length);
  }

  /** Returns whether every character is below 128. */
  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every byte is below 128. */
  public static boolean isAscii(byte[] bytes, int from, int length) {
    int end = from + length;
    long seen = 0;
    int i = from;
    for (; i <= end - Long.BYTES; i += Long.BYTES) {
      seen |= BigEndian.getLong(bytes, i);
    }
    for (; i < end; i++) {
      seen |= bytes[i];
    }
    return (seen & HIGH_BITS) == 0;
  }

  /** Returns whether the bytes are UTF-8: shortest forms, no surrogates, nothing past U+10FFFF. */
  public static boolean isValid(byte[] bytes, int from, int length) {
    int end = from + length;
    int i = from;
    while (i < end) {
      int lead = bytes[i++];
      if (lead >= 0) {
        continue;
      }
      int following = Integer.numberOfLeadingZeros(~lead << 24) - 1;
      if (following < 1 || following > 3 || following > end - i) {
        return false;
      }
      int codePoint = lead & (0x3f >> following);
      for (int n = 0; n < following; n++) {
        int next = bytes[i++];
        if ((next & 0xc0) != 0x80) {
          return false;
        }
        codePoint = codePoint << 6 | (next & 0x3f);
      }
      int smallest = following == 1 ? 0x80 : following == 2 ? 0x800 : 0x10000;
      if (codePoint < smallest || !isScalarValue(codePoint)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a number is a Unicode code point other than a surrogate. */
  public static boolean isScalarValue(int codePoint) {
    return Character.isValidCodePoint(codePoint)
        && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
  }

  /** Returns the error text for a number that is not {@linkplain #isScalarValue a character}. */
  public static String notACharacter(int codePoint) {
    return String.format("U+%04X is not a Unicode character", codePoint);
  }

  private static boolean hasQuestionMark(byte[] bytes) {
    long found = 0;
    int i = 0;
    for (; i <= bytes.length - Long.BYTES; i += Long.BYTES) {
      long zeroWhereEqual = BigEndian.getLong(bytes, i) ^ (ONES * '?');
      found |= (zeroWhereEqual - ONES) & ~zeroWhereEqual;
    }
    for (; i < bytes.length; i++) {
      if (bytes[i] == '?') {
        return true;
      }
    }
    return (found & HIGH_BITS) != 0;
  }

  private static void requirePairedSurrogates(String text) {
    int i = 0;
    while (i < text.length()) {
      int codePoint = text.codePointAt(i);
      if (!isScalarValue(codePoint)) {
        throw new EncodeException(
            String.format("String has a lone surrogate, U+%04X, at index %s", codePoint, i));
      }
      i += Character.charCount(codePoint);
    }
  }
}
