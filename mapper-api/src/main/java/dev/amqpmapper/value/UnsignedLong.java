package dev.amqpmapper.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An AMQP {@code ulong}: an integer from 0 to 2<sup>64</sup> - 1. {@link #toBigInteger} is exact.
 */
public final class UnsignedLong extends Number implements Comparable<UnsignedLong> {
  private static final long serialVersionUID = 1;

  private final long bits;

  private UnsignedLong(long bits) {
    this.bits = bits;
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is negative. */
  public static UnsignedLong of(long value) {
    if (value < 0) {
      throw outOfRange(value);
    }
    return new UnsignedLong(value);
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is out of range. */
  public static UnsignedLong of(BigInteger value) {
    if (value.signum() < 0 || value.bitLength() > Long.SIZE) {
      throw outOfRange(value);
    }
    return new UnsignedLong(value.longValue());
  }

  /** Returns the value with these 64 bits, so that -1 gives the largest. */
  public static UnsignedLong ofBits(long bits) {
    return new UnsignedLong(bits);
  }

  private static IllegalArgumentException outOfRange(Number value) {
    return new IllegalArgumentException(
        value + " is outside the range of ulong, 0 to " + Long.toUnsignedString(-1));
  }

  /** Returns the value exactly. */
  public BigInteger toBigInteger() {
    return bits >= 0
        ? BigInteger.valueOf(bits)
        : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(63);
  }

  /** Returns the low 32 bits. */
  @Override
  public int intValue() {
    return (int) bits;
  }

  /** Returns the 64 bits, so a value of 2<sup>63</sup> or more comes out negative. */
  @Override
  public long longValue() {
    return bits;
  }

  /** Returns the nearest {@code float}. */
  @Override
  public float floatValue() {
    return toBigInteger().floatValue();
  }

  /** Returns the nearest {@code double}. */
  @Override
  public double doubleValue() {
    return toBigInteger().doubleValue();
  }

  @Override
  public int compareTo(UnsignedLong other) {
    return Long.compareUnsigned(bits, other.bits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnsignedLong that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(bits);
  }

  /** Returns the value in decimal digits. */
  @Override
  public String toString() {
    return Long.toUnsignedString(bits);
  }
}
