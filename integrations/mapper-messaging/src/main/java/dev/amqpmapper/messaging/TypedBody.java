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
  public @Nullable T fromData(Slice data, Labels labels) {
    Object raw =
        type.equals(Object.class) && !labels.saysAmqp()
            ? data.toBinary()
            : RawBodies.read(data, type);
    if (raw != null) {
      return (T) raw;
    }
    return labels.saysText() || labels.saysEncoded() ? fromLabelled(data, labels) : decode(data);
  }

  /**
   * Reads data whose labels say that it is no AMQP value. It may be one all the same, since 0.1.0
   * wrote objects under any labels that a message had, so only ordinary text is not tried as one.
   */
  @SuppressWarnings("unchecked") // The text is given only for its own types.
  private @Nullable T fromLabelled(Slice data, Labels labels) {
    String text = labels.saysText() ? TextBodies.decode(data, labels) : null;
    DecodeException failure = null;
    if (text == null || !TextBodies.isOrdinary(text)) {
      try {
        return decode(data);
      } catch (DecodeException e) {
        failure = e;
      }
    }
    if (text != null
        && !labels.saysEncoded()
        && (type.equals(String.class) || type.equals(CharSequence.class))) {
      return (T) text;
    }
    throw new DecodeException("The data has the " + labels + remedy(labels, text), 0, failure);
  }

  private static String remedy(Labels labels, @Nullable String text) {
    if (labels.saysEncoded()) {
      return "; read it as byte[] and undo the encoding";
    }
    String charset = labels.charsetName();
    if (text != null) {
      return "; read it as String or byte[]";
    } else if (charset != null && Labels.charsetNamed(charset) == null) {
      return ", whose charset this JVM lacks; read it as byte[]";
    }
    return " but is not valid " + (charset != null ? charset : "UTF-8") + "; read it as byte[]";
  }

  private @Nullable T decode(Slice data) {
    AmqpReader in = data.newReader(mapper);
    T body = Errors.reading(in, () -> codec.read(in));
    long left = data.length() - in.offset();
    if (left != 0) {
      throw new DecodeException(
          left + (left == 1 ? " byte is" : " bytes are") + " left after the value", in.offset());
    }
    return body;
  }
}
