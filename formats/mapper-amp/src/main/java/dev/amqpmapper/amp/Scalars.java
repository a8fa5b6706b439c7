package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.ScalarRules;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** AMP's basic argument types. */
final class Scalars implements ScalarRules<AmpWriter, AmpReader> {
  /** The shape of them all. */
  static final String VALUE = "value";

  @Override
  public Bits<AmpWriter, AmpReader> bool() {
    return new Bits<>(
        VALUE, (out, bit) -> out.writeBoolean(bit != 0), in -> in.readBoolean() ? 1 : 0);
  }

  @Override
  public Bits<AmpWriter, AmpReader> integer(AmqpType range) {
    return switch (range) {
      case ULONG -> new Bits<>(VALUE, AmpWriter::writeUlong, AmpReader::readUlong);
      case INT -> new Bits<>(VALUE, AmpWriter::writeLong, AmpReader::readInt);
      default -> new Bits<>(VALUE, AmpWriter::writeLong, AmpReader::readLong);
    };
  }

  @Override
  public Bits<AmpWriter, AmpReader> float64() {
    return new Bits<>(
        VALUE,
        (out, bits) -> out.writeDouble(Double.longBitsToDouble(bits)),
        in -> Double.doubleToRawLongBits(in.readDouble()));
  }

  @Override
  public Mapping<AmpWriter, AmpReader> string() {
    return Mapping.of(VALUE, AmpWriter::writeString, AmpReader::readString);
  }

  @Override
  public Mapping<AmpWriter, AmpReader> binary() {
    return Mapping.of(
        VALUE, (AmpWriter out, byte[] value) -> out.writeBinary(value), AmpReader::readBinary);
  }

  @Override
  public Mapping<AmpWriter, AmpReader> instant() {
    return Mapping.of(
        VALUE,
        (AmpWriter out, Instant value) -> out.writeString(DateTimeText.format(value)),
        in -> in.readDateTime().toInstant());
  }

  @Override
  public @Nullable Mapping<AmpWriter, AmpReader> own(Class<?> type) {
    if (type == BigInteger.class) {
      return Mapping.of(VALUE, AmpWriter::writeBigInteger, AmpReader::readBigInteger);
    } else if (type == BigDecimal.class) {
      return Mapping.of(
          VALUE,
          (AmpWriter out, BigDecimal value) -> out.writeDecimal(AmpDecimal.of(value)),
          Scalars::readFinite);
    } else if (type == AmpDecimal.class) {
      return Mapping.of(VALUE, AmpWriter::writeDecimal, AmpReader::readDecimal);
    } else if (type == OffsetDateTime.class) {
      return Mapping.of(VALUE, AmpWriter::writeDateTime, AmpReader::readDateTime);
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
}
