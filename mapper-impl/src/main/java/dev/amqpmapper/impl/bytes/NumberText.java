package dev.amqpmapper.impl.bytes;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Numbers of any size as decimal text. Parsing takes time in the square of the digits, so there is
 * a limit on them; it holds on write too, so that what is written can be read.
 *
 * @param maxDigits the most significant digits that a number may have
 */
public record NumberText(int maxDigits) {
  /** As many digits as Python converts by default. */
  public static final NumberText DEFAULT = new NumberText(4300);

  private static final int MAX_EXPONENT = 999_999_999;

  public NumberText {
    if (maxDigits < 1) {
      throw new IllegalArgumentException("maxDigits must be at least 1, but is " + maxDigits);
    }
  }

  /** Returns whether the text is ASCII digits after an optional sign. */
  public static boolean isInteger(String text) {
    int start = afterSign(text, 0);
    return start < text.length() && afterDigits(text, start) == text.length();
  }

  /** Returns whether the text is an integer with an optional fraction and exponent. */
  public static boolean isDecimal(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    return digits > 0
        && (end == text.length()
            || (isExponentMark(text.charAt(end)) && isInteger(text.substring(end + 1))));
  }

  /** Counts the digits before any exponent, from the first that is not zero. */
  public static int significantDigits(String text) {
    int digits = 0;
    for (int i = 0; i < text.length() && !isExponentMark(text.charAt(i)); i++) {
      char c = text.charAt(i);
      if (c <= '9' && c >= (digits == 0 ? '1' : '0')) {
        digits++;
      }
    }
    return digits;
  }

  public BigInteger parseInteger(String text, long offset) {
    if (!isInteger(text)) {
      throw new DecodeException("Expected an integer but found " + Excerpt.of(text), offset);
    }
    return new BigInteger(requireShort(text, offset));
  }

  public BigDecimal parseDecimal(String text, long offset) {
    if (!isDecimal(text)) {
      throw new DecodeException("Expected a decimal number but found " + Excerpt.of(text), offset);
    }
    BigDecimal value;
    try {
      value = new BigDecimal(requireShort(text, offset));
    } catch (NumberFormatException e) {
      throw new DecodeException(exponentTooLarge(text), offset, e);
    }
    if (!hasUsualExponent(value)) {
      throw new DecodeException(exponentTooLarge(text), offset);
    }
    return value;
  }

  public String format(BigInteger value) {
    return format(new BigDecimal(value));
  }

  public String format(BigDecimal value) {
    if (value.precision() > maxDigits) {
      throw new EncodeException(tooLong());
    }
    if (!hasUsualExponent(value)) {
      throw new EncodeException(exponentTooLarge(value.toString()));
    }
    return value.toString();
  }

  private String requireShort(String text, long offset) {
    if (significantDigits(text) > maxDigits) {
      throw new DecodeException(tooLong(), offset);
    }
    return text;
  }

  /** Near the ends of an int, {@code BigDecimal} prints exponents that it cannot parse. */
  private static boolean hasUsualExponent(BigDecimal value) {
    return Math.abs(value.precision() - 1L - value.scale()) <= MAX_EXPONENT;
  }

  private String tooLong() {
    return "The number has more than " + maxDigits + " digits (maxDigits)";
  }

  private static String exponentTooLarge(String text) {
    return "The exponent of " + Excerpt.of(text) + " has more than 9 digits";
  }

  private static boolean isExponentMark(char c) {
    return c == 'e' || c == 'E';
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
