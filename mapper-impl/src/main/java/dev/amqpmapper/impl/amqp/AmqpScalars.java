package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ConvertedCodec;
import dev.amqpmapper.impl.binding.IntegerCodec;
import dev.amqpmapper.impl.binding.ScalarCodec;
import dev.amqpmapper.impl.binding.ScalarRules;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** AMQP's scalars. */
record AmqpScalars(AmqpFormat format, boolean azureTypes)
    implements ScalarRules<AmqpWriter, AmqpReader> {

  @Override
  public Object shapeOf(AmqpType type) {
    return Shape.of(type);
  }

  @Override
  public boolean areNative() {
    return true;
  }

  @Override
  public void write(AmqpWriter out, AmqpType type, Object value) {
    switch (type) {
      case BOOLEAN -> out.writeBoolean((Boolean) value);
      case FLOAT -> out.writeFloat((Float) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case TIMESTAMP -> out.writeTimestamp((Instant) value);
      case UUID -> out.writeUuid((UUID) value);
      case BINARY -> out.writeBinary((byte[]) value);
      case SYMBOL -> out.writeSymbol((String) value);
      default -> out.writeString((String) value);
    }
  }

  @Override
  public @Nullable AmqpType standIn(AmqpReader in, AmqpType declared) {
    if (in.isStrict()) {
      return null;
    } else if (isAzure(in, OffsetDateTime.class)) {
      return AmqpType.TIMESTAMP;
    }
    AmqpType found = in.peek();
    // An integer must fit the declared decimal, which the reader itself sees to.
    return found == declared || found.isInteger() ? null : found;
  }

  /** Returns whether the Azure type of a class comes next, and may stand in for another. */
  private boolean isAzure(AmqpReader in, Class<?> type) {
    return azureTypes
        && !in.isStrict()
        && in.peek() == AmqpType.DESCRIBED
        && AzureTypes.classOf(in.peekDescriptor()) == type;
  }

  @Override
  public Object read(AmqpReader in, AmqpType type) {
    if (in.peek() == AmqpType.DESCRIBED) {
      return readDescribed(in, type);
    }
    return switch (type) {
      case BOOLEAN -> in.readBoolean();
      case FLOAT -> in.readFloat();
      case DOUBLE -> in.readDouble();
      case TIMESTAMP -> Instant.ofEpochMilli(in.readTimestamp());
      case UUID -> in.readUuid();
      case BINARY -> in.readBinary();
      case SYMBOL -> in.readSymbol();
      default -> in.readString();
    };
  }

  private Object readDescribed(AmqpReader in, AmqpType type) {
    if (type == AmqpType.TIMESTAMP && isAzure(in, OffsetDateTime.class)) {
      return AzureTypes.readInstant(in);
    } else if (type == AmqpType.STRING && isAzure(in, URI.class)) {
      return AzureTypes.readUriText(in);
    }
    throw Mismatches.described(in, type);
  }

  @Override
  public void writeInteger(AmqpWriter out, AmqpType type, long value) {
    switch (type) {
      case BYTE -> out.writeByte((byte) value);
      case SHORT -> out.writeShort((short) value);
      case INT -> out.writeInt((int) value);
      case UBYTE -> out.writeUbyte((int) value);
      case USHORT -> out.writeUshort((int) value);
      case UINT -> out.writeUint(value);
      case ULONG -> out.writeUlong(value);
      case CHAR -> out.writeChar((int) value);
      case TIMESTAMP -> out.writeTimestamp(value);
      default -> out.writeLong(value);
    }
  }

  @Override
  public long readInteger(AmqpReader in, AmqpType type) {
    AmqpType found = in.peek();
    if (found == AmqpType.DESCRIBED) {
      throw Mismatches.described(in, type);
    } else if (found == AmqpType.TIMESTAMP && type == AmqpType.LONG) {
      throw Mismatches.timestampForLong(in);
    }
    return switch (type) {
      case BYTE -> in.readByte();
      case SHORT -> in.readShort();
      case INT -> in.readInt();
      case UBYTE -> in.readUbyte();
      case USHORT -> in.readUshort();
      case UINT -> in.readUint();
      case ULONG -> in.readUlong();
      case CHAR -> in.readChar();
      case TIMESTAMP -> in.readTimestamp();
      default -> in.readLong();
    };
  }

  @Override
  public @Nullable Codec<AmqpWriter, AmqpReader> own(Class<?> type, @Nullable AmqpType hint) {
    if (type == long.class && hint == AmqpType.TIMESTAMP) {
      return IntegerCodec.of(format, this, type, hint);
    } else if (type == double.class && hint == AmqpType.FLOAT) {
      return ConvertedCodec.of(
          format,
          new ScalarCodec<>(this, hint),
          "double",
          AmqpScalars::exactFloat,
          Float::doubleValue);
    } else if (type.isPrimitive() || type == String.class) {
      return null;
    }
    Codec<AmqpWriter, AmqpReader> codec =
        azureTypes && hint == null ? AzureTypes.of(this, type) : null;
    if (codec == null && (hint == null || hint == AmqpType.BINARY)) {
      codec = binary(type);
    }
    return codec != null ? codec : Decimals.of(type, hint);
  }

  private static float exactFloat(double value) {
    if ((float) value != value && !Double.isNaN(value)) {
      throw new EncodeException(value + " does not fit in float");
    }
    return (float) value;
  }

  /** These copy the bytes once, where going by way of an array would copy them twice. */
  private static @Nullable Codec<AmqpWriter, AmqpReader> binary(Class<?> type) {
    if (type == Binary.class) {
      return Codec.of(
          Shape.of(AmqpType.BINARY),
          (AmqpWriter out, Binary value) -> out.writeBinary(value.asByteBuffer()),
          in -> in.peek() == AmqpType.BINARY ? in.readValue() : Binary.of(in.readBinary()));
    } else if (type == ByteBuffer.class) {
      return Codec.of(
          Shape.of(AmqpType.BINARY),
          (AmqpWriter out, ByteBuffer value) -> out.writeBinary(value),
          in -> ByteBuffer.wrap(in.readBinary()));
    }
    return null;
  }
}
