package dev.amqpmapper.spring;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.support.converter.MessageConversionException;

/** Reads the body of a spring-amqp message as its labels and the type that is asked for say. */
record BodyDecoder(Payloads payloads, ContentTypes contentTypes, LabelledData labelled) {
  @Nullable Object read(ReceivedBody body, Type type, boolean decodeUnlabelled) {
    if (Payloads.isRaw(type) || contentTypes.isOwn(body.contentType())) {
      return decode(body, type);
    }
    if (type.equals(Object.class)) {
      return !decodeUnlabelled && ContentTypes.isUnlabelled(body.contentType())
          ? payloads.readIfRegistered(body.bytes())
          : readData(body, type);
    }
    return body.cameAsValue().test(body.bytes()) ? readBinary(body, type) : readData(body, type);
  }

  /**
   * An amqp-value that is a binary is the value of a type that maps to one. For any other type it
   * counts as data, which is how some clients send bytes.
   */
  private @Nullable Object readBinary(ReceivedBody body, Type type) {
    try {
      return payloads.read(payloads.mapper().write(body.bytes()), type);
    } catch (DecodeException asValue) {
      try {
        return readData(body, type);
      } catch (RuntimeException asData) {
        asData.addSuppressed(asValue);
        throw asData;
      }
    }
  }

  private @Nullable Object readData(ReceivedBody body, Type type) {
    if (ContentTypes.isUnlabelled(body.contentType())) {
      return decode(body, type);
    }
    if ((type.equals(String.class) || type.equals(CharSequence.class))
        && labelled.isText(body.contentType())) {
      return labelled.text(body);
    }
    throw new MessageConversionException(
        Payloads.cannotRead(type, contentTypes.refusal(body.contentType())));
  }

  private @Nullable Object decode(ReceivedBody body, Type type) {
    try {
      return payloads.read(body.bytes(), type);
    } catch (DecodeException e) {
      if (!labelled.isEncoded(body.contentEncoding())) {
        throw e;
      }
      String reason =
          "It has the content encoding "
              + Excerpt.of(body.contentEncoding())
              + "; undo that first, or read it as byte[]";
      throw new MessageConversionException(Payloads.cannotRead(type, reason), e);
    }
  }
}
