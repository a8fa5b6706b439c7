package dev.amqpmapper.value;

import java.math.BigDecimal;

/** An AMQP {@code decimal128}: 34 digits, with a scale from -6111 to 6176. */
public final class Decimal128 extends Decimal {
  private Decimal128(long high, long low) {
    super(Bid.DECIMAL128, high, low);
  }

  /**
   * Returns the same digits and scale, or throws {@link IllegalArgumentException}; never rounds.
   */
  public static Decimal128 of(BigDecimal value) {
    return new Decimal128(Bid.DECIMAL128.encode(value), value.unscaledValue().abs().longValue());
  }

  /** Returns the decimal with this encoding, which may be an infinity or a NaN. */
  public static Decimal128 ofBits(long high, long low) {
    return new Decimal128(high, low);
  }

  /** Returns the first eight bytes of the encoding. */
  public long highBits() {
    return word;
  }

  /** Returns the last eight bytes of the encoding. */
  public long lowBits() {
    return low;
  }
}
