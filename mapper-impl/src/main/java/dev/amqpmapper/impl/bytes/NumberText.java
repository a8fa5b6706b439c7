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
 * @param maxExponent the largest power of ten, up or down, of a number's first digit
 */
public record NumberText(int maxDigits, int maxExponent) {
  /** As many digits as Python converts by default. */
  public static final NumberText DEFAULT = new NumberText(4300);

  /** Near the ends of an int, {@code BigDecimal} prints exponents that it cannot parse. */
  private static final int MAX_EXPONENT = 999_999_999;

  private static final int DECIMAL128_EXPONENT = 6176;

  /**
   * As many digits as a decimal128 has. An exponent may take an integer no further, or a few bytes
   * could ask for a number of thousands of digits.
   */
  private static final int MAX_EXPANDED_DIGITS = 34;

  /** An exponent of more digits is out of range, however many zeros follow the point. */
  private static final int MAX_EXPONENT_DIGITS = 10;

  public NumberText {
    if (maxDigits < 1) {
      throw new IllegalArgumentException("maxDigits must be at least 1, but is " + maxDigits);
    }
  }

  public NumberText(int maxDigits) {
    this(maxDigits, MAX_EXPONENT);
  }

  /** Returns these limits with the exponents that AMQP's decimals have. */
  public NumberText withinDecimal128() {
    return new NumberText(maxDigits, DECIMAL128_EXPONENT);
  }

  /** Returns whether the text is ASCII digits after an optional sign. */
  public static boolean isInteger(String text) {
    return isInteger(text, 0);
  }

  private static boolean isInteger(String text, int from) {
    int start = afterSign(text, from);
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
        && (end == text.length() || (isExponentMark(text.charAt(end)) && isInteger(text, end + 1)));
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

  /** Parses an integer, or a decimal that is one, such as {@code 3.0} or {@code 1e+16}. */
  public BigInteger parseInteger(String text, long offset) {
    if (isInteger(text)) {
      return new BigInteger(requireShort(text, offset));
    } else if (!isDecimal(text)) {
      throw new DecodeException("Expected an integer but found " + Excerpt.of(text), offset);
    }
    return toInteger(parseDecimal(text, offset), text, offset);
  }

  /** Returns the integer that a decimal is. An error shows the value as it was {@code found}. */
  public static BigInteger toInteger(BigDecimal value, Object found, long offset) {
    if (value.signum() == 0) {
      return BigInteger.ZERO;
    }
    long digits = (long) value.precision() - value.scale();
    if (digits > 0 && digits <= MAX_EXPANDED_DIGITS) {
      BigInteger whole = value.toBigInteger();
      if (new BigDecimal(whole).compareTo(value) == 0) {
        return whole;
      }
    }
    throw new DecodeException(
        "Expected an integer"
            + (digits > MAX_EXPANDED_DIGITS ? " of up to " + MAX_EXPANDED_DIGITS + " digits" : "")
            + " but found "
            + Excerpt.of(found),
        offset);
  }

  public BigDecimal parseDecimal(String text, long offset) {
    if (!isDecimal(text)) {
      throw new DecodeException("Expected a decimal number but found " + Excerpt.of(text), offset);
    }
    requireShort(text, offset);
    BigDecimal value;
    try {
      value = text.length() <= maxDigits ? new BigDecimal(text) : parsePadded(text);
    } catch (NumberFormatException | ArithmeticException e) {
      throw new DecodeException(exponentTooLarge(text), offset, e);
    }
    if (!hasUsualExponent(value)) {
      throw new DecodeException(exponentTooLarge(text), offset);
    }
    return value;
  }

  /** Leading zeros may fill a whole message, for which the JDK would take four times the memory. */
  private static BigDecimal parsePadded(String text) {
    var digits = new StringBuilder(text.startsWith("-") ? "-0" : "0");
    int empty = digits.length();
    int point = -1;
    int at = afterSign(text, 0);
    for (; at < text.length() && !isExponentMark(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (c == '.') {
        point = at;
      } else if (c != '0' || digits.length() > empty) {
        digits.append(c);
      }
    }
    long exponent = at == text.length() ? 0 : parseExponent(text, at + 1);
    long scale = (point < 0 ? 0 : at - point - 1) - exponent;
    return new BigDecimal(new BigInteger(digits.toString()), Math.toIntExact(scale));
  }

  private static long parseExponent(String text, int from) {
    int at = afterSign(text, from);
    while (at < text.length() - 1 && text.charAt(at) == '0') {
      at++;
    }
    if (text.length() - at > MAX_EXPONENT_DIGITS) {
      throw new ArithmeticException("Too many digits in the exponent");
    }
    long size = Long.parseLong(text, at, text.length(), 10);
    return text.charAt(from) == '-' ? -size : size;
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

  private boolean hasUsualExponent(BigDecimal value) {
    return Math.abs(value.precision() - 1L - value.scale()) <= maxExponent;
  }

  /** AMQP's builder has no setting to name. */
  private String tooLong() {
    return "The number has more than "
        + maxDigits
        + (maxExponent == MAX_EXPONENT ? " digits (maxDigits)" : " digits");
  }

  private String exponentTooLarge(String text) {
    return "The exponent of "
        + Excerpt.of(text)
        + (maxExponent == MAX_EXPONENT ? " has more than 9 digits" : " is beyond " + maxExponent);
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
