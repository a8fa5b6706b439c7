package dev.amqpmapper.jackson.common;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Converts between the six classes of number that a token can hold, as Jackson's parsers do. */
public final class Numbers {
  private Numbers() {}

  /** Returns whether the whole part of a number fits in a signed integer of so many bits. */
  public static boolean fits(Number number, int bits) {
    if (number instanceof Integer || number instanceof Long) {
      long rest = number.longValue() >> (bits - 1);
      return rest == 0 || rest == -1;
    }
    return isFinite(number) && wholePart(number).bitLength() < bits;
  }

  private static boolean isFinite(Number number) {
    return !isBinaryFraction(number) || Double.isFinite(number.doubleValue());
  }

  /** Returns a finite number without its fraction. */
  public static BigInteger wholePart(Number number) {
    return isBinaryFraction(number)
        ? new BigDecimal(number.doubleValue()).toBigInteger()
        : decimal(number).toBigInteger();
  }

  /** Returns a finite number as a decimal; a float or double with the digits that it prints. */
  public static BigDecimal decimal(Number number) {
    return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
  }

  private static boolean isBinaryFraction(Number number) {
    return number instanceof Double || number instanceof Float;
  }
}
