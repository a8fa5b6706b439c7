package dev.amqpmapper.internal.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.error.EncodeException;
import org.jspecify.annotations.Nullable;

/** Strict UTF-8 and ASCII. The JDK's own conversions replace what is bad. */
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

  /**
   * Puts the UTF-8 of the text at the start of an array that has three bytes for each character,
   * and returns its length. For text that is mostly not ASCII, this beats the JDK and allocates
   * nothing.
   */
  public static int encode(String text, byte[] bytes) {
    int at = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        bytes[at++] = (byte) c;
      } else if (c < 0x800) {
        BigEndian.putShort(bytes, at, 0xc080 | (c & 0x7c0) << 2 | (c & 0x3f));
        at += 2;
      } else if (!Character.isSurrogate(c)) {
        bytes[at] = (byte) (0xe0 | c >> 12);
        BigEndian.putShort(bytes, at + 1, 0x8080 | (c & 0xfc0) << 2 | (c & 0x3f));
        at += 3;
      } else {
        at = encodeSurrogate(text, i, bytes, at);
      }
    }
    return at;
  }

  /**
   * Writes a pair at its first half and nothing at its second, so that the caller's loop never
   * skips.
   */
  private static int encodeSurrogate(String text, int index, byte[] bytes, int at) {
    if (index > 0 && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index))) {
      return at;
    }
    int c = text.codePointAt(index);
    if (Character.isBmpCodePoint(c)) {
      throw loneSurrogate(c, index);
    }
    BigEndian.putInt(
        bytes,
        at,
        0xf0808080 | (c & 0x1c0000) << 6 | (c & 0x3f000) << 4 | (c & 0xfc0) << 2 | (c & 0x3f));
    return at + 4;
  }

  /** Returns the text of the bytes, or null unless they are well-formed UTF-8. */
  public static @Nullable String decode(byte[] bytes, int from, int length) {
    return isAscii(bytes, from, length)
        ? ascii(bytes, from, length)
        : decodeBeyondAscii(bytes, from, length);
  }

  private static @Nullable String decodeBeyondAscii(byte[] bytes, int from, int length) {
    char[] chars = new char[length];
    int count = transcode(bytes, from, from + length, chars);
    return count < 0 ? null : new String(chars, 0, count);
  }

  /**
   * Returns the number of characters, having stored them if there is an array; or -1 for bad bytes.
   * Taking four bytes at a time leaves one bounds check for a whole sequence, or for several.
   */
  private static int transcode(byte[] bytes, int from, int end, char @Nullable [] chars) {
    int count = 0;
    int i = from;
    while (i < end) {
      int word = end - i >= Integer.BYTES ? BigEndian.getInt(bytes, i) : lastBytes(bytes, i, end);
      if ((word & 0x80808080) == 0) {
        store(chars, count, word >> 24, word >> 16 & 0x7f);
        store(chars, count + 2, word >> 8 & 0x7f, word & 0x7f);
        count += 4;
        i += 4;
      } else if (word >= 0) {
        store(chars, count++, word >> 24);
        i++;
      } else if ((word & 0xe0c00000) == 0xc0800000 && (word & 0x1e000000) != 0) {
        int pair = (word >> 2 & 0x07c007c0) | (word & 0x003f003f);
        if ((word & 0xe0c0) == 0xc080 && (word & 0x1e00) != 0) {
          store(chars, count, pair >> 16, pair);
          count += 2;
          i += 4;
        } else {
          store(chars, count++, pair >> 16);
          i += 2;
        }
      } else {
        int c = longSequence(word);
        if (c < 0) {
          return -1;
        } else if (Character.isBmpCodePoint(c)) {
          store(chars, count++, c);
          i += 3;
        } else {
          store(chars, count, Character.highSurrogate(c), Character.lowSurrogate(c));
          count += 2;
          i += 4;
        }
      }
    }
    return count;
  }

  /** Returns the last one to three bytes, padded with 0xff, which is in no valid sequence. */
  private static int lastBytes(byte[] bytes, int at, int end) {
    int second = at + 1 < end ? bytes[at + 1] & 0xff : 0xff;
    int third = at + 2 < end ? bytes[at + 2] & 0xff : 0xff;
    return bytes[at] << 24 | second << 16 | third << 8 | 0xff;
  }

  /**
   * Returns the code point of the three or four bytes that a word starts with, or -1 if they are
   * none.
   */
  private static int longSequence(int word) {
    int c = (word >> 12 & 0xf000) | (word >> 10 & 0xfc0) | (word >> 8 & 0x3f);
    if ((word & 0xf0c0c000) == 0xe0808000) {
      return c < 0x800 || Character.isSurrogate((char) c) ? -1 : c;
    }
    c = c << 6 | (word & 0x3f);
    return (word & 0xf8c0c0c0) == 0xf0808080 && Character.isSupplementaryCodePoint(c) ? c : -1;
  }

  private static void store(char @Nullable [] chars, int index, int c) {
    if (chars != null) {
      chars[index] = (char) c;
    }
  }

  private static void store(char @Nullable [] chars, int index, int first, int second) {
    store(chars, index, first);
    store(chars, index + 1, second);
  }

  /** Returns the text of bytes that are known to be ASCII. */
  @SuppressWarnings(
      "deprecation") // The one constructor that is a plain copy, small enough to inline.
  public static String ascii(byte[] bytes, int from, int length) {
    return new String(bytes, 0, from, length);
  }

  /** Returns whether every character is below 128. */
  public static boolean isAscii(String text) {
    return startsWithAscii(text, text.length());
  }

  /** Returns whether the first {@code count} characters are below 128. */
  public static boolean startsWithAscii(String text, int count) {
    for (int i = 0; i < count; i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every byte is below 128. */
  public static boolean isAscii(byte[] bytes, int from, int length) {
    // Most text is short, and starting a loop costs more than one or two loads that cover it all.
    long seen = 0;
    int last = from + length - Long.BYTES;
    if (length >= Long.BYTES) {
      seen = BigEndian.getLong(bytes, from) | BigEndian.getLong(bytes, last);
      if (length > 2 * Long.BYTES) {
        seen |= orOfWords(bytes, from + Long.BYTES, last);
      }
    } else if (last >= 0) {
      seen = BigEndian.getLong(bytes, last) & ~(-1L << (Byte.SIZE * length));
    } else {
      seen = BigEndian.getPadded(bytes, from, length);
    }
    return (seen & HIGH_BITS) == 0;
  }

  /**
   * Steps in a way that the JIT does not count: unrolled, this makes its callers too large to
   * inline.
   */
  private static long orOfWords(byte[] bytes, int from, int last) {
    long seen = 0;
    int i = from;
    for (; last - i >= 4 * Long.BYTES && (seen & HIGH_BITS) == 0; i += 4 * Long.BYTES) {
      seen |=
          BigEndian.getLong(bytes, i)
              | BigEndian.getLong(bytes, i + 8)
              | BigEndian.getLong(bytes, i + 16)
              | BigEndian.getLong(bytes, i + 24);
    }
    for (; i != last && (seen & HIGH_BITS) == 0; i = Math.min(i + Long.BYTES, last)) {
      seen |= BigEndian.getLong(bytes, i);
    }
    return seen;
  }

  /** Returns whether the bytes are UTF-8: shortest forms, no surrogates, nothing past U+10FFFF. */
  public static boolean isValid(byte[] bytes, int from, int length) {
    return transcode(bytes, from, from + length, null) >= 0;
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
        throw loneSurrogate(codePoint, i);
      }
      i += Character.charCount(codePoint);
    }
  }

  private static EncodeException loneSurrogate(int surrogate, int index) {
    return new EncodeException(
        String.format("String has a lone surrogate, U+%04X, at index %s", surrogate, index));
  }
}
