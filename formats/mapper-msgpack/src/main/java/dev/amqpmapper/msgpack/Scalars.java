package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.ScalarRules;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** MessagePack's scalars. */
record Scalars(MessagePackFormat format, NumberText numbers)
    implements ScalarRules<MessagePackWriter, MessagePackReader> {
  /** The one shape: MessagePack describes itself, so no rule asks what a type looks like. */
  static final String ANY = "any";

  @Override
  public Bits<MessagePackWriter, MessagePackReader> bool() {
    return new Bits<>(
        ANY, (out, bit) -> out.writeBoolean(bit != 0), in -> in.readBoolean() ? 1 : 0);
  }

  @Override
  public Bits<MessagePackWriter, MessagePackReader> integer(AmqpType range) {
    return switch (range) {
      case ULONG -> new Bits<>(ANY, MessagePackWriter::writeUlong, MessagePackReader::readUlong);
      case INT -> new Bits<>(ANY, MessagePackWriter::writeLong, MessagePackReader::readInt);
      default -> new Bits<>(ANY, MessagePackWriter::writeLong, MessagePackReader::readLong);
    };
  }

  @Override
  public Bits<MessagePackWriter, MessagePackReader> float64() {
    return new Bits<>(
        ANY,
        (out, bits) -> out.writeDouble(Double.longBitsToDouble(bits)),
        in -> Double.doubleToRawLongBits(in.readDouble()));
  }

  @Override
  public Bits<MessagePackWriter, MessagePackReader> float32() {
    return new Bits<>(
        ANY,
        (out, bits) -> out.writeFloat(Float.intBitsToFloat((int) bits)),
        in -> Float.floatToRawIntBits(in.readFloat()));
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> string() {
    return Mapping.of(ANY, MessagePackWriter::writeString, MessagePackReader::readString);
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> binary() {
    return Mapping.of(
        ANY,
        (MessagePackWriter out, byte[] value) -> out.writeBinary(value),
        format.compatible() ? Scalars::readRaw : MessagePackReader::readBinary);
  }

  /** Even a strict mapper reads what it writes in compatibility mode. */
  private static byte[] readRaw(MessagePackReader in) {
    return in.peek() == MessagePackType.STRING ? in.readStringBytes() : in.readBinary();
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> instant() {
    return Mapping.of(ANY, MessagePackWriter::writeTimestamp, MessagePackReader::readTimestamp);
  }

  @Override
  public @Nullable Mapping<MessagePackWriter, MessagePackReader> own(Class<?> type) {
    if (type == UUID.class) {
      return Mapping.of(
          ANY,
          MessagePackWriter::writeUuid,
          format.compatible() ? Scalars::readRawUuid : MessagePackReader::readUuid);
    } else if (type == BigInteger.class) {
      return Mapping.of(ANY, MessagePackWriter::writeBigInteger, MessagePackReader::readBigInteger);
    } else if (type == BigDecimal.class) {
      return Mapping.of(
          ANY,
          (MessagePackWriter out, BigDecimal value) -> out.writeString(numbers.format(value)),
          this::readDecimal);
    } else if (type == Extension.class) {
      return Mapping.of(
          ANY,
          (MessagePackWriter out, Extension value) -> out.writeExtension(value),
          MessagePackReader::readExtension);
    } else if (type == RawString.class) {
      return Mapping.of(
          ANY, MessagePackWriter::writeValue, in -> RawString.of(Binary.of(in.readStringBytes())));
    }
    return null;
  }

  private static UUID readRawUuid(MessagePackReader in) {
    boolean strict = in.isStrict();
    UUID value = in.strict(false).readUuid();
    in.strict(strict);
    return value;
  }

  private BigDecimal readDecimal(MessagePackReader in) {
    long offset = in.offset();
    boolean integer = in.peek() == MessagePackType.INTEGER && !in.isStrict();
    return numbers.parseDecimal(integer ? in.readBigInteger().toString() : in.readString(), offset);
  }
}
