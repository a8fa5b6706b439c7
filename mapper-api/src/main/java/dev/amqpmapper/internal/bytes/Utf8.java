package dev.amqpmapper.internal.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.error.EncodeException;
import org.jspecify.annotations.Nullable;

/** Strict UTF-8. The JDK's own conversions replace what is bad. */
public final class Utf8 {
  private static final int SHORT_TEXT = 64;

  private Utf8() {}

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
    return length <= SHORT_TEXT && Ascii.is(bytes, from, length)
        ? Ascii.text(bytes, from, length)
        : Utf8Decoder.decode(bytes, from, length);
  }

  /** Returns whether the bytes are UTF-8: shortest forms, no surrogates, nothing past U+10FFFF. */
  public static boolean isValid(byte[] bytes, int from, int length) {
    return Utf8Decoder.isValid(bytes, from, length);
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
      long zeroWhereEqual = BigEndian.getLong(bytes, i) ^ (Ascii.ONES * '?');
      found |= (zeroWhereEqual - Ascii.ONES) & ~zeroWhereEqual;
    }
    for (; i < bytes.length; i++) {
      if (bytes[i] == '?') {
        return true;
      }
    }
    return (found & Ascii.HIGH_BITS) != 0;
  }

  private static void requirePairedSurrogates(String text) {
    int i = 0;
    while (i < text.length()) {
      int codePoint = text.codePointAt(i);
      if (!isScalarValue(codePoint)) {
        throw loneSurrogate(codePoint, i);
      }
      i += Character.charCount(codePoint);
    }
  }

  static EncodeException loneSurrogate(int surrogate, int index) {
    return new EncodeException(
        String.format("String has a lone surrogate, U+%04X, at index %s", surrogate, index));
  }
}
