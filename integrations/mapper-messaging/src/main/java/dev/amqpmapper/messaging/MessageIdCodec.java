package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.PassesText;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The codec of a message id, which is one of four undescribed types. */
final class MessageIdCodec implements AmqpCodec<Object>, PassesText {

  static void check(String field, @Nullable Object id) {
    if (!(id == null
        || id instanceof String
        || id instanceof UUID
        || id instanceof UnsignedLong
        || id instanceof Binary)) {
      throw new IllegalArgumentException(
          field
              + " must be a String, UUID, UnsignedLong or Binary, but is a "
              + id.getClass().getTypeName());
    }
  }

  @Override
  public void write(AmqpWriter writer, Object id) {
    writer.writeValue(id);
  }

  @Override
  public Object read(AmqpReader reader) {
    AmqpType type = reader.peek();
    if (type.isInteger()) {
      return UnsignedLong.ofBits(reader.readUlong());
    }
    return switch (type) {
      case STRING, SYMBOL -> reader.readString();
      case UUID -> reader.readUuid();
      case BINARY -> Insides.binaryOf(reader.readBinary());
      default ->
          throw new DecodeException(
              "Expected string, uuid, ulong or binary but found " + type, reader.offset());
    };
  }
}
