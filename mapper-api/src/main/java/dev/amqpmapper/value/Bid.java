package dev.amqpmapper.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * The Binary Integer Decimal encodings of IEEE 754-2008. A number is a {@code word}, which holds
 * the sign, the exponent and the top of the coefficient, and for decimal128 a further {@code low}
 * 64 bits of coefficient.
 */
final class Bid {
  static final Bid DECIMAL32 = new Bid("decimal32", 32, 0, 7, 8, 101);
  static final Bid DECIMAL64 = new Bid("decimal64", 64, 0, 16, 10, 398);
  static final Bid DECIMAL128 = new Bid("decimal128", 64, 64, 34, 14, 6176);

  private static final int INFINITY = 0b11110;
  private static final int NAN = 0b11111;

  private final String name;
  private final int wordBits;
  private final int lowBits;
  private final int digits;
  private final int exponentBits;
  private final int bias;
  private final int coefficientBits;

  private Bid(String name, int wordBits, int lowBits, int digits, int exponentBits, int bias) {
    this.name = name;
    this.wordBits = wordBits;
    this.lowBits = lowBits;
    this.digits = digits;
    this.exponentBits = exponentBits;
    this.bias = bias;
    this.coefficientBits = wordBits - 1 - exponentBits;
  }

  /** Returns the word for a value whose digits and scale fit exactly. */
  long encode(BigDecimal value) {
    if (value.precision() > digits) {
      throw new IllegalArgumentException(
          name + " holds " + digits + " digits, but the value has " + value.precision());
    }
    long exponent = bias - (long) value.scale();
    long maxExponent = (3L << (exponentBits - 2)) - 1;
    if (exponent < 0 || exponent > maxExponent) {
      throw new IllegalArgumentException(
          name
              + " holds a scale of "
              + (bias - maxExponent)
              + " to "
              + bias
              + ", but the value has "
              + value.scale());
    }
    long sign = value.signum() < 0 ? 1L << (wordBits - 1) : 0;
    long coefficient = value.unscaledValue().abs().shiftRight(lowBits).longValue();
    if (coefficient >>> coefficientBits == 0) {
      return sign | exponent << coefficientBits | coefficient;
    }
    // The second form: the bits 11, the exponent, and a coefficient whose leading 100 is implied.
    return sign
        | 3L << (wordBits - 3)
        | exponent << (coefficientBits - 2)
        | (coefficient & mask(coefficientBits - 2));
  }

  BigDecimal decode(long word, long low) {
    if (!isFinite(word)) {
      throw new ArithmeticException(toString(word, low) + " has no BigDecimal value");
    }
    boolean secondForm = (word >>> (wordBits - 3) & 3) == 3;
    int shift = secondForm ? coefficientBits - 2 : coefficientBits;
    int scale = bias - (int) (word >>> shift & mask(exponentBits));
    long top = (word & mask(shift)) | (secondForm ? 4L << shift : 0);
    BigDecimal magnitude;
    if (lowBits == 0) {
      magnitude = BigDecimal.valueOf(top, scale);
    } else if (top == 0 && low >= 0) {
      magnitude = BigDecimal.valueOf(low, scale);
    } else {
      magnitude =
          new BigDecimal(
              new BigInteger(1, ByteBuffer.allocate(16).putLong(top).putLong(low).array()), scale);
    }
    if (magnitude.precision() > digits) {
      return BigDecimal.valueOf(0, scale); // IEEE 754 counts a non-canonical coefficient as zero.
    }
    return isNegative(word) ? magnitude.negate() : magnitude;
  }

  boolean isNegative(long word) {
    return (word >>> (wordBits - 1) & 1) != 0;
  }

  boolean isNaN(long word) {
    return combination(word) == NAN;
  }

  boolean isInfinite(long word) {
    return combination(word) == INFINITY;
  }

  boolean isFinite(long word) {
    return combination(word) < INFINITY;
  }

  String toString(long word, long low) {
    String sign = isNegative(word) ? "-" : "";
    if (isFinite(word)) {
      return sign + decode(word, low).abs();
    }
    boolean signalling = (word >>> (wordBits - 7) & 1) != 0;
    return sign + (isInfinite(word) ? "Infinity" : signalling ? "sNaN" : "NaN");
  }

  private int combination(long word) {
    return (int) (word >>> (wordBits - 6)) & 0b11111;
  }

  private static long mask(int bits) {
    return (1L << bits) - 1;
  }
}
