package dev.amqpmapper.value;

/** An AMQP {@code ubyte}: an integer from 0 to 255. */
public final class UnsignedByte extends SmallUnsigned implements Comparable<UnsignedByte> {
  private static final long serialVersionUID = 1;

  private UnsignedByte(int value) {
    super(value, 0xff, "ubyte");
  }

  /** Returns the value, or throws {@link IllegalArgumentException} if it is out of range. */
  public static UnsignedByte of(int value) {
    return new UnsignedByte(value);
  }

  @Override
  public int compareTo(UnsignedByte other) {
    return Integer.compare(intValue(), other.intValue());
  }
}
