package dev.amqpmapper.value;

import org.jspecify.annotations.Nullable;

/** What the unsigned integers that fit in a {@code long} have in common. */
abstract class SmallUnsigned extends Number {
  private static final long serialVersionUID = 1;

  private final int bits;

  SmallUnsigned(long value, long max, String type) {
    if (value < 0 || value > max) {
      throw new IllegalArgumentException(
          value + " is outside the range of " + type + ", 0 to " + max);
    }
    bits = (int) value;
  }

  /** Returns the value; a {@code uint} of 2<sup>31</sup> or more comes out negative. */
  @Override
  public int intValue() {
    return bits;
  }

  /** Returns the value exactly. */
  @Override
  public long longValue() {
    return Integer.toUnsignedLong(bits);
  }

  /** Returns the nearest {@code float}. */
  @Override
  public float floatValue() {
    return (float) longValue();
  }

  /** Returns the value exactly. */
  @Override
  public double doubleValue() {
    return (double) longValue();
  }

  /** Returns whether the other object has the same class and value. */
  @Override
  @SuppressWarnings("EqualsGetClass") // ubyte 1 and uint 1 are different values.
  public boolean equals(@Nullable Object other) {
    return other != null && other.getClass() == getClass() && ((SmallUnsigned) other).bits == bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  /** Returns the value in decimal digits. */
  @Override
  public String toString() {
    return Integer.toUnsignedString(bits);
  }
}
