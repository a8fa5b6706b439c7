package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.Binary;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Decodes a body as the type that the user asked for. */
record TypedBody<T>(AmqpMapper mapper, Type type, AmqpCodec<@Nullable T> codec)
    implements BodyReader<T> {
  @Override
  public @Nullable T fromValue(AmqpReader in, byte[] bytes, int base) {
    return Errors.reading(in, () -> codec.read(in));
  }

  @Override
  @SuppressWarnings("unchecked") // Each raw form is given only for its own type, or for Object.
  public @Nullable T fromData(byte[] data, @Nullable String contentType) {
    Object raw = raw(data, contentType);
    if (raw != null) {
      return (T) raw;
    }
    AmqpReader in = mapper.newReader(data, 0, data.length);
    T body = fromValue(in, data, 0);
    long left = data.length - in.offset();
    if (left != 0) {
      throw new DecodeException(
          left + (left == 1 ? " byte is" : " bytes are") + " left after the value", in.offset());
    }
    return body;
  }

  private @Nullable Object raw(byte[] data, @Nullable String contentType) {
    if (type.equals(byte[].class)) {
      return data;
    }
    if (type.equals(ByteBuffer.class)) {
      return ByteBuffer.wrap(data);
    }
    boolean opaque = type.equals(Object.class) && !isOurs(contentType);
    return opaque || type.equals(Binary.class) ? Binary.of(data) : null;
  }

  private static boolean isOurs(@Nullable String contentType) {
    return contentType != null
        && MessageMapper.CONTENT_TYPE.equalsIgnoreCase(contentType.split(";", 2)[0].strip());
  }
}
