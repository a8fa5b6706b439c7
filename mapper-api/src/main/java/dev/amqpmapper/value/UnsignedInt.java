package dev.amqpmapper.value;

/** An AMQP {@code uint}: an integer from 0 to 2<sup>32</sup> - 1. {@link #longValue} is exact. */
public final class UnsignedInt extends SmallUnsigned implements Comparable<UnsignedInt> {
  private static final long serialVersionUID = 1;

  private UnsignedInt(long value) {
    super(value, 0xffff_ffffL, "uint");
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is out of range. */
  public static UnsignedInt of(long value) {
    return new UnsignedInt(value);
  }

  @Override
  public int compareTo(UnsignedInt other) {
    return Long.compare(longValue(), other.longValue());
  }
}
