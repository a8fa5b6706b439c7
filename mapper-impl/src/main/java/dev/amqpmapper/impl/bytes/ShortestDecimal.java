package dev.amqpmapper.impl.bytes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/**
 * The closest of the shortest decimals that read back as a finite float or double. {@link
 * Double#toString} only bounds its length: before Java 19 it gives 2e23 seventeen digits.
 */
public final class ShortestDecimal {
  private ShortestDecimal() {}

  public static BigDecimal of(double value) {
    return shortest(value, Double.toString(value), text -> Double.parseDouble(text) == value);
  }

  public static BigDecimal of(float value) {
    return shortest(value, Float.toString(value), text -> Float.parseFloat(text) == value);
  }

  private static BigDecimal shortest(double value, String longEnough, Predicate<String> readsBack) {
    var exact = new BigDecimal(value);
    BigDecimal best = new BigDecimal(longEnough).stripTrailingZeros();
    for (int digits = best.precision(); digits > 0; digits--) {
      BigDecimal candidate = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (!readsBack.test(candidate.toString())) {
        // Above a power of two the values are twice as far apart, so the farther one may do.
        candidate = exact.round(new MathContext(digits, RoundingMode.UP));
        if (!readsBack.test(candidate.toString())) {
          break;
        }
      }
      best = candidate;
    }
    return best.stripTrailingZeros();
  }
}
