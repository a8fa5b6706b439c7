package dev.amqpmapper.notation.check;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.model.Conversion;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Symbol;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * A Java value, to be compared by what it means and not by its class.
 *
 * @param wire the type that it travels as, which tells a time or a character from a number
 */
record Value(Object object, @Nullable Primitive wire) {
  /** Returns the value of a default or a choice; text that is no such value stands for itself. */
  static Value parse(String text, Scalar scalar) {
    String literal = scalar.literal(text);
    Object value = literal == null ? null : scalar.parse(literal);
    return new Value(value == null ? text : value, scalar.wire());
  }

  /** A date is also the same as its text, since it travels as that text. */
  boolean isSameAs(Value other) {
    Object mine = meaning();
    Object theirs = other.meaning();
    return mine.equals(theirs)
        || (mine instanceof String && other.travelsAs(mine))
        || (theirs instanceof String && travelsAs(theirs));
  }

  private boolean travelsAs(Object text) {
    return object.toString().equals(text);
  }

  @SuppressWarnings("JavaUtilDate")
  Object meaning() {
    Conversion conversion = Scalar.conversionOf(Subtypes.mappedClassOf(object.getClass()));
    if (conversion != null) {
      // Also keeps a URL from being compared, which would look up its host.
      return new Value(requireNonNull(conversion.toWire().apply(object)), wire).meaning();
    } else if (object instanceof Long millis && wire == Primitive.TIMESTAMP) {
      return Instant.ofEpochMilli(millis);
    } else if (object instanceof Integer codePoint && wire == Primitive.CHAR) {
      return Character.toString(codePoint);
    } else if (object instanceof CodePoint codePoint) {
      return Character.toString(codePoint.value());
    } else if (object instanceof Symbol || object instanceof Character) {
      return object.toString();
    } else if (object instanceof Decimal decimal) {
      return decimal.isFinite() ? decimal.toBigDecimal().stripTrailingZeros() : decimal.toString();
    } else if (object instanceof Float || object instanceof Double) {
      double number = ((Number) object).doubleValue();
      return Double.isFinite(number) ? new BigDecimal(number).stripTrailingZeros() : number;
    } else if (object instanceof Number) {
      return new BigDecimal(object.toString()).stripTrailingZeros();
    } else if (object instanceof Date date) {
      return date.toInstant();
    } else if (object instanceof OffsetDateTime time) {
      return time.getOffset().equals(ZoneOffset.UTC) ? time.toInstant() : time;
    } else if (object instanceof ZonedDateTime time && time.getZone() instanceof ZoneOffset) {
      return new Value(time.toOffsetDateTime(), wire).meaning();
    } else if (object instanceof byte[] bytes) {
      return Binary.of(bytes);
    } else if (object instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(buffer.position(), bytes);
      return Binary.of(bytes);
    }
    return object;
  }

  @Override
  public String toString() {
    boolean readable = object instanceof Number || object instanceof Decimal;
    return Excerpt.of(readable ? object : meaning());
  }
}
