package dev.amqpmapper.spring;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Tells text and compressed data by their labels. The rules for that are {@link MessageMapper}'s,
 * so each question is put to it as a message.
 */
record LabelledData(MessageMapper messages) {
  /** Returns whether a content type is that of text, JSON or XML. */
  boolean isText(@Nullable String contentType) {
    return readsAsText(contentType, null);
  }

  /** Returns whether a content encoding, such as gzip, has changed the bytes. */
  boolean isEncoded(@Nullable String contentEncoding) {
    return contentEncoding != null && !readsAsText("text/plain", contentEncoding);
  }

  /** Reads a body whose content type {@linkplain #isText is text}. */
  @Nullable String text(ReceivedBody body) {
    try {
      return read(body.bytes(), body.contentType(), body.contentEncoding());
    } catch (DecodeException e) {
      // Its offset is one in the message that was made up to ask.
      throw new DecodeException(e.reason(), 0, e);
    }
  }

  /** No bytes at all are valid text, and no AMQP value. */
  private boolean readsAsText(@Nullable String contentType, @Nullable String contentEncoding) {
    try {
      return "".equals(read(new byte[0], contentType, contentEncoding));
    } catch (MapperException e) {
      return false;
    }
  }

  private @Nullable String read(byte[] data, @Nullable String type, @Nullable String encoding) {
    Properties labels = Properties.builder().contentType(type).contentEncoding(encoding).build();
    AmqpMessage<byte[]> message =
        AmqpMessage.of(data).withBodyKind(BodyKind.DATA).withProperties(labels);
    return messages.read(messages.write(message), String.class).body();
  }
}
