package dev.amqpmapper.jackson.common;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Decimal128;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes numbers of any size exactly, or not at all. */
final class BigNumbers {
  private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+");
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private BigNumbers() {}

  /** Writes the smallest type that holds an integer; an unsigned one only if no signed one does. */
  static void write(AmqpWriter out, BigInteger value, boolean orString) {
    int bits = value.bitLength();
    if (bits < Byte.SIZE) {
      out.writeByte(value.byteValue());
    } else if (bits < Short.SIZE) {
      out.writeShort(value.shortValue());
    } else if (bits < Integer.SIZE) {
      out.writeInt(value.intValue());
    } else if (bits < Long.SIZE) {
      out.writeLong(value.longValue());
    } else if (bits == Long.SIZE && value.signum() > 0) {
      out.writeUlong(value.longValue());
    } else {
      var exact = new BigDecimal(value);
      BigDecimal shortened = exact.round(MathContext.DECIMAL128); // Exact if only zeros go.
      writeDecimal(out, shortened.compareTo(exact) == 0 ? shortened : exact, value, orString);
    }
  }

  static void write(AmqpWriter out, BigDecimal value, boolean orString) {
    writeDecimal(out, value, value, orString);
  }

  /** Writes a number that is given as text: an integer as an integer, a fraction as a decimal. */
  static void write(AmqpWriter out, String text, boolean orString) {
    if (NOT_FINITE.contains(text)) {
      out.writeDouble(Double.parseDouble(text));
    } else if (INTEGER.matcher(text).matches()) {
      var value = new BigInteger(text);
      if (value.bitLength() < Integer.SIZE) {
        out.writeInt(value.intValue());
      } else {
        write(out, value, orString);
      }
    } else {
      write(out, parseDecimal(text), orString);
    }
  }

  private static BigDecimal parseDecimal(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new EncodeException(Excerpt.of(text) + " is not a number", e);
    }
  }

  private static void writeDecimal(
      AmqpWriter out, BigDecimal value, Number original, boolean orString) {
    try {
      out.writeDecimal(Decimal128.of(value));
    } catch (IllegalArgumentException e) {
      if (!orString) {
        throw new EncodeException(
            "No AMQP number holds %s exactly: %s. Enable OVERSIZED_NUMBERS_AS_STRINGS to write a string"
                .formatted(Excerpt.of(original), e.getMessage()),
            e);
      }
      out.writeString(original.toString());
    }
  }
}
