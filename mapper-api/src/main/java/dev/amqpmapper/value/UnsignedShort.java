package dev.amqpmapper.value;

/** An AMQP {@code ushort}: an integer from 0 to 65,535. */
public final class UnsignedShort extends SmallUnsigned implements Comparable<UnsignedShort> {
  private static final long serialVersionUID = 1;

  private UnsignedShort(int value) {
    super(value, 0xffff, "ushort");
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is out of range. */
  public static UnsignedShort of(int value) {
    return new UnsignedShort(value);
  }

  @Override
  public int compareTo(UnsignedShort other) {
    return Integer.compare(intValue(), other.intValue());
  }
}
