package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ScalarRules;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** MessagePack's scalars. */
record MessagePackScalars(boolean compatible, NumberText numbers)
    implements ScalarRules<MessagePackWriter, MessagePackReader> {
  /** The usual shape: MessagePack describes itself, so few rules ask what a type looks like. */
  static final String ANY = "any";

  /** The shape of a type that may have a use for any extension, such as {@code Object}. */
  static final String OPEN = "open";

  @Override
  public @Nullable Object shapeOf(AmqpType type) {
    return type == AmqpType.SYMBOL || type == AmqpType.CHAR ? null : ANY;
  }

  @Override
  public void write(MessagePackWriter out, AmqpType type, Object value) {
    switch (type) {
      case BOOLEAN -> out.writeBoolean((Boolean) value);
      case FLOAT -> out.writeFloat((Float) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case TIMESTAMP -> out.writeTimestamp((Instant) value);
      case UUID -> out.writeUuid((UUID) value);
      case BINARY -> out.writeBinary((byte[]) value);
      default -> out.writeString((String) value);
    }
  }

  /** The reader itself takes text for a UUID, and the codecs of the big numbers their own forms. */
  @Override
  public @Nullable AmqpType standIn(MessagePackReader in, AmqpType declared) {
    if (in.isStrict() || declared == AmqpType.UUID) {
      return null;
    }
    AmqpType found =
        switch (in.peek()) {
          case STRING -> AmqpType.STRING;
          case FLOAT -> in.code() == Codes.FLOAT32 ? AmqpType.FLOAT : AmqpType.DOUBLE;
          case EXTENSION -> AmqpType.TIMESTAMP;
          default -> null;
        };
    return found == declared ? null : found;
  }

  /** Even a strict mapper reads the strings that it writes for bytes in compatibility mode. */
  @Override
  public Object read(MessagePackReader in, AmqpType type) {
    return switch (type) {
      case BOOLEAN -> in.readBoolean();
      case FLOAT -> in.readFloat();
      case DOUBLE -> in.readDouble();
      case TIMESTAMP -> in.readTimestamp();
      case UUID -> Uuids.read(in, compatible);
      case BINARY ->
          compatible && in.peek() == MessagePackType.STRING
              ? in.readStringBytes()
              : in.readBinary();
      default -> in.readString();
    };
  }

  @Override
  public void writeInteger(MessagePackWriter out, AmqpType type, long value) {
    if (type == AmqpType.ULONG) {
      out.writeUlong(value);
    } else {
      out.writeLong(value);
    }
  }

  @Override
  public long readInteger(MessagePackReader in, AmqpType type) {
    return type == AmqpType.ULONG
        ? in.readUlong()
        : type == AmqpType.INT ? in.readInt() : in.readLong();
  }

  @Override
  public @Nullable Codec<MessagePackWriter, MessagePackReader> own(
      Class<?> type, @Nullable AmqpType hint) {
    if (hint != null) {
      return null;
    } else if (type == BigInteger.class) {
      return Codec.of(ANY, MessagePackWriter::writeBigInteger, MessagePackReader::readBigInteger);
    } else if (type == BigDecimal.class) {
      return Codec.of(
          ANY,
          (MessagePackWriter out, BigDecimal value) -> out.writeString(numbers.format(value)),
          this::readDecimal);
    } else if (type == Extension.class) {
      return Codec.of(
          OPEN,
          (MessagePackWriter out, Extension value) -> out.writeExtension(value),
          MessagePackReader::readExtension);
    } else if (type == RawString.class) {
      return Codec.of(
          ANY, MessagePackWriter::writeValue, in -> RawString.of(Binary.of(in.readStringBytes())));
    }
    return null;
  }

  private BigDecimal readDecimal(MessagePackReader in) {
    long offset = in.offset();
    boolean integer = in.peek() == MessagePackType.INTEGER && !in.isStrict();
    return numbers.parseDecimal(integer ? in.readBigInteger().toString() : in.readString(), offset);
  }
}
