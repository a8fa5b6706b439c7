package dev.amqpmapper.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An IEEE 754-2008 decimal number in the Binary Integer Decimal encoding. A decimal keeps its bits
 * and compares by them: 1.0 and 1.00 differ, and a NaN equals itself.
 */
public abstract sealed class Decimal permits Decimal32, Decimal64, Decimal128 {
  private final Bid format;
  final long word;
  final long low;

  Decimal(Bid format, long word, long low) {
    this.format = format;
    this.word = word;
    this.low = low;
  }

  /**
   * Returns the same number with the same scale. Negative zero gives zero, as does a non-canonical
   * coefficient.
   *
   * @throws ArithmeticException for an infinity or a NaN
   */
  public final BigDecimal toBigDecimal() {
    return format.decode(word, low);
  }

  /** Returns whether this is neither an infinity nor a NaN. */
  public final boolean isFinite() {
    return format.isFinite(word);
  }

  /** Returns whether this is an infinity of either sign. */
  public final boolean isInfinite() {
    return format.isInfinite(word);
  }

  /** Returns whether this is a quiet or signalling NaN. */
  public final boolean isNaN() {
    return format.isNaN(word);
  }

  /** Returns whether the sign bit is set, as it is for negative zero. */
  public final boolean isNegative() {
    return format.isNegative(word);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Decimal that
        && format == that.format
        && word == that.word
        && low == that.low;
  }

  @Override
  public final int hashCode() {
    return 31 * Long.hashCode(word) + Long.hashCode(low);
  }

  /**
   * Returns the number as {@link BigDecimal} prints it, or Infinity, NaN or sNaN, with its sign.
   */
  @Override
  public final String toString() {
    return format.toString(word, low);
  }
}
