package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ScalarRules;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** AMP's basic argument types. */
final class AmpScalars implements ScalarRules<AmpWriter, AmpReader> {
  /** The shape of them all. */
  static final String VALUE = "value";

  @Override
  public @Nullable Object shapeOf(AmqpType type) {
    return switch (type) {
      case FLOAT, UUID, SYMBOL, CHAR -> null;
      default -> VALUE;
    };
  }

  @Override
  public void write(AmpWriter out, AmqpType type, Object value) {
    switch (type) {
      case BOOLEAN -> out.writeBoolean((Boolean) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case TIMESTAMP -> out.writeString(DateTimeText.format((Instant) value));
      case BINARY -> out.writeBinary((byte[]) value);
      default -> out.writeString((String) value);
    }
  }

  @Override
  public Object read(AmpReader in, AmqpType type) {
    return switch (type) {
      case BOOLEAN -> in.readBoolean();
      case DOUBLE -> in.readDouble();
      case TIMESTAMP -> in.readDateTime().toInstant();
      case BINARY -> in.readBinary();
      default -> in.readString();
    };
  }

  @Override
  public void writeInteger(AmpWriter out, AmqpType type, long value) {
    if (type == AmqpType.ULONG) {
      out.writeUlong(value);
    } else {
      out.writeLong(value);
    }
  }

  @Override
  public long readInteger(AmpReader in, AmqpType type) {
    return type == AmqpType.ULONG
        ? in.readUlong()
        : type == AmqpType.INT ? in.readInt() : in.readLong();
  }

  @Override
  public @Nullable Codec<AmpWriter, AmpReader> own(Class<?> type, @Nullable AmqpType hint) {
    if (hint != null) {
      return null;
    } else if (type == BigInteger.class) {
      return Codec.of(VALUE, AmpWriter::writeBigInteger, AmpReader::readBigInteger);
    } else if (type == BigDecimal.class) {
      return Codec.of(
          VALUE,
          (AmpWriter out, BigDecimal value) -> out.writeDecimal(AmpDecimal.of(value)),
          AmpScalars::readFinite);
    } else if (type == AmpDecimal.class) {
      return Codec.of(VALUE, AmpWriter::writeDecimal, AmpReader::readDecimal);
    } else if (type == OffsetDateTime.class) {
      return Codec.of(VALUE, AmpWriter::writeDateTime, AmpReader::readDateTime);
    }
    return null;
  }

  private static BigDecimal readFinite(AmpReader in) {
    long offset = in.offset();
    AmpDecimal value = in.readDecimal();
    if (!value.isFinite()) {
      throw new DecodeException("Expected a finite number but found " + Excerpt.of(value), offset);
    }
    return value.toBigDecimal();
  }

  /**
   * Reads a number of no declared type, as the simplest class that holds all that its text says.
   */
  static Number readNumber(AmpReader in, NumberText numbers) {
    long offset = in.offset();
    String text = in.readString();
    if (NumberText.isInteger(text)) {
      BigInteger integer = numbers.parseInteger(text, offset);
      return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
    } else if (!NumberText.isDecimal(text)) {
      return FloatText.parse(text, offset);
    }
    BigDecimal decimal = numbers.parseDecimal(text, offset);
    double nearest = Double.parseDouble(text);
    return Double.isFinite(nearest) && FloatText.format(nearest).equals(text)
        ? (Number) nearest
        : decimal;
  }
}
