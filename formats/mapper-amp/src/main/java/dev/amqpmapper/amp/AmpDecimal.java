package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.internal.text.Excerpt;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An AMP {@code Decimal}, with the values that {@link BigDecimal} lacks: the infinities, quiet and
 * signalling NaN of either sign, and negative zero. Immutable. Two are equal when their text is, so
 * {@code 1.0} differs from {@code 1.00} and NaN equals itself.
 */
public final class AmpDecimal {
  /** What Python reads: either case, a short infinity, and a NaN with a payload. */
  private static final Pattern SPECIAL =
      Pattern.compile("[-+]?(?:(inf(?:inity)?)|(s)?nan0*+([0-9]*+))", Pattern.CASE_INSENSITIVE);

  private static final NumberText ANY_LENGTH = new NumberText(Integer.MAX_VALUE);

  private final String text;
  private final @Nullable BigDecimal finite;

  private AmpDecimal(String text, @Nullable BigDecimal finite) {
    this.text = text;
    this.finite = finite;
  }

  /** Returns the number, with its scale. */
  public static AmpDecimal of(BigDecimal value) {
    return new AmpDecimal(value.toString(), value);
  }

  /**
   * Parses text such as {@code 1.5E+2}, {@code -0}, {@code -Infinity} or {@code sNaN}.
   *
   * @throws IllegalArgumentException if it is no decimal, or its exponent has more than 9 digits
   */
  public static AmpDecimal of(String text) {
    try {
      return parse(text, ANY_LENGTH, 0);
    } catch (DecodeException e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }

  static AmpDecimal parse(String text, NumberText numbers, long offset) {
    String sign = text.startsWith("-") ? "-" : "";
    Matcher special = SPECIAL.matcher(text);
    if (special.matches()) {
      String name =
          special.group(1) != null
              ? "Infinity"
              : (special.group(2) != null ? "sNaN" : "NaN") + special.group(3);
      return new AmpDecimal(sign + name, null);
    }
    BigDecimal value = numbers.parseDecimal(text, offset);
    return new AmpDecimal(sign + value.abs(), value);
  }

  /** Returns whether this is neither infinite nor NaN. */
  public boolean isFinite() {
    return finite != null;
  }

  /** Returns whether this is one of the two infinities. */
  public boolean isInfinite() {
    return text.endsWith("Infinity");
  }

  /** Returns whether this is NaN, quiet or signalling. */
  public boolean isNaN() {
    return text.contains("NaN");
  }

  /** Returns whether this is a signalling NaN. */
  public boolean isSignaling() {
    return text.contains("sNaN");
  }

  /** Returns whether the sign is minus, as it can be for zero and NaN too. */
  public boolean isNegative() {
    return text.startsWith("-");
  }

  /**
   * Returns the number, with its scale. Negative zero gives zero.
   *
   * @throws ArithmeticException unless this is finite
   */
  public BigDecimal toBigDecimal() {
    if (finite == null) {
      throw new ArithmeticException(Excerpt.of(this) + " is not finite");
    }
    return finite;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AmpDecimal that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the text on the wire. */
  @Override
  public String toString() {
    return text;
  }
}
