package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Decodes a body as the type that the user asked for. */
record TypedBody<T>(AmqpMapper mapper, Type type, AmqpCodec<@Nullable T> codec)
    implements BodyReader<T> {
  @Override
  public @Nullable T fromValue(AmqpReader in, byte[] bytes) {
    return Errors.reading(in, () -> codec.read(in));
  }

  @Override
  @SuppressWarnings("unchecked") // Each raw form is given only for its own type, or for Object.
  public @Nullable T fromData(Slice data, @Nullable String contentType) {
    Object raw =
        type.equals(Object.class) && !isOurs(contentType)
            ? data.toBinary()
            : RawBodies.read(data, type);
    if (raw != null) {
      return (T) raw;
    }
    AmqpReader in = data.newReader(mapper);
    T body = Errors.reading(in, () -> codec.read(in));
    long left = data.length() - in.offset();
    if (left != 0) {
      throw new DecodeException(
          left + (left == 1 ? " byte is" : " bytes are") + " left after the value", in.offset());
    }
    return body;
  }

  private static boolean isOurs(@Nullable String contentType) {
    return contentType != null
        && MessageMapper.CONTENT_TYPE.equalsIgnoreCase(contentType.split(";", 2)[0].strip());
  }
}
