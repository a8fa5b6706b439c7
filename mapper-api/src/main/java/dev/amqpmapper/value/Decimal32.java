package dev.amqpmapper.value;

import java.math.BigDecimal;

/** An AMQP {@code decimal32}: 7 digits, with a scale from -90 to 101. */
public final class Decimal32 extends Decimal {
  private Decimal32(long word) {
    super(Bid.DECIMAL32, word, 0);
  }

  /**
   * Returns the same digits and scale, or throws {@link IllegalArgumentException}; never rounds.
   */
  public static Decimal32 of(BigDecimal value) {
    return new Decimal32(Bid.DECIMAL32.encode(value));
  }

  /** Returns the decimal with this encoding, which may be an infinity or a NaN. */
  public static Decimal32 ofBits(int bits) {
    return new Decimal32(Integer.toUnsignedLong(bits));
  }

  /** Returns the encoding. */
  public int bits() {
    return (int) word;
  }
}
