package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.bytes.ShortestDecimal;
import dev.amqpmapper.internal.text.Excerpt;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A double as Python's {@code repr} spells it. */
final class FloatText {
  private static final Pattern SPECIAL =
      Pattern.compile("[-+]?(?:(inf(?:inity)?)|nan)", Pattern.CASE_INSENSITIVE);

  private FloatText() {}

  static String format(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    } else if (value == 0) {
      return Double.toString(value);
    }
    BigDecimal digits = ShortestDecimal.of(value);
    int exponent = digits.precision() - 1 - digits.scale();
    if (exponent >= -4 && exponent < 16) {
      return digits.toPlainString() + (digits.scale() > 0 ? "" : ".0");
    }
    return digits.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  static double parse(String text, long offset) {
    if (NumberText.isDecimal(text)) {
      double value = Double.parseDouble(text);
      if (Double.isInfinite(value) || (value == 0 && NumberText.significantDigits(text) != 0)) {
        throw new DecodeException(Excerpt.of(text) + " is outside the range of a double", offset);
      }
      return value;
    }
    Matcher special = SPECIAL.matcher(text);
    if (!special.matches()) {
      throw new DecodeException("Expected a float but found " + Excerpt.of(text), offset);
    } else if (special.group(1) == null) {
      return Double.NaN;
    }
    return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }
}
