package dev.amqpmapper.spring;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.value.Binary;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageProperties;

/**
 * The body of a spring-amqp message as data, with its labels.
 *
 * @param cameAsValue tells of the bytes whether they were an amqp-value, rather than data. Ask only
 *     if they are not labelled as an encoded value, as any amqp-value but a binary is by now
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ReceivedBody(
    byte[] bytes,
    @Nullable String contentType,
    @Nullable String contentEncoding,
    Predicate<byte[]> cameAsValue) {

  /** The {@code type} with which RabbitMQ marks a body that is encoded AMQP 1.0 sections. */
  static final String SECTIONS = "amqp-1.0";

  /**
   * What a {@link DataBodyAdvice} knows of the delivery that this thread is handling. A header
   * could carry it too, but listeners would see that, and forward it.
   */
  static final ThreadLocal<@Nullable Predicate<byte[]>> CAME_AS_VALUE = new ThreadLocal<>();

  static ReceivedBody of(Message message, MessageMapper messages) {
    MessageProperties outer = message.getMessageProperties();
    byte[] body = message.getBody();
    if (!SECTIONS.equals(outer.getType())) {
      Predicate<byte[]> advised = CAME_AS_VALUE.get();
      return new ReceivedBody(
          body,
          outer.getContentType(),
          outer.getContentEncoding(),
          advised != null ? advised : bytes -> false);
    }
    AmqpMessage<Binary> inner = messages.readAsData(body);
    boolean labelled = inner.properties().contentType() != null;
    return new ReceivedBody(
        requireNonNull(inner.body()).toByteArray(),
        labelled ? inner.properties().contentType() : outer.getContentType(),
        labelled ? inner.properties().contentEncoding() : outer.getContentEncoding(),
        bytes -> messages.read(body, Binary.class).bodyKind() == BodyKind.VALUE);
  }
}
