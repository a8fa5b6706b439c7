package dev.amqpmapper.value;

import java.math.BigDecimal;

/** An AMQP {@code decimal64}: 16 digits, with a scale from -369 to 398. */
public final class Decimal64 extends Decimal {
  private Decimal64(long word) {
    super(Bid.DECIMAL64, word, 0);
  }

  /**
   * Returns the same digits and scale, or throws {@link IllegalArgumentException}; never rounds.
   */
  public static Decimal64 of(BigDecimal value) {
    return new Decimal64(Bid.DECIMAL64.encode(value));
  }

  /** Returns the decimal with this encoding, which may be an infinity or a NaN. */
  public static Decimal64 ofBits(long bits) {
    return new Decimal64(bits);
  }

  /** Returns the encoding. */
  public long bits() {
    return word;
  }
}
