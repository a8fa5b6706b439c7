package dev.amqpmapper.spring;

import static dev.amqpmapper.spring.ReceivedBody.SECTIONS;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.MessageMapper;
import java.lang.reflect.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.support.converter.AbstractMessageConverter;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.amqp.support.converter.SmartMessageConverter;
import org.springframework.core.GenericTypeResolver;

/**
 * The converter for spring-amqp 3.2 and 4: its templates, its clients and its annotated listeners.
 * Under Spring Boot, one bean of it is the whole set-up.
 *
 * <p>The type to read is that of the hint; else that of the listener's parameter; else the class
 * that is {@linkplain AmqpMapper.Builder#register registered} for the body's descriptor. No header
 * is consulted for it. A {@code byte[]}, {@code Binary} or {@code ByteBuffer} is the body as it is,
 * both ways and whatever the content type. Nothing is decoded for a listener that takes only the
 * raw {@link Message}, or a batch of them. A body that is labelled as text, JSON or XML can be read
 * as a {@code String}.
 *
 * <p>Every failure is a {@link MessageConversionException}, on which RabbitMQ's containers reject a
 * message rather than requeue it. So is a null body, except that a listener that takes the body as
 * an {@code Optional} gets an empty one.
 *
 * <p>It is thread-safe once it is configured.
 */
public final class AmqpMapperMessageConverter extends AbstractMessageConverter
    implements SmartMessageConverter {
  private final Payloads payloads;
  private final MessageMapper messages;
  private final ContentTypes contentTypes;
  private final BodyDecoder bodies;
  private boolean amqpValueBody;
  private boolean decodeUnlabelled = true;

  /** Creates a converter for the content type {@code application/vnd.amqpmapper.amqp}. */
  public AmqpMapperMessageConverter(AmqpMapper mapper) {
    this(mapper, MessageMapper.CONTENT_TYPE);
  }

  /**
   * Creates a converter that writes another content type. It reads that one, the default one,
   * {@code application/octet-stream}, and none.
   *
   * @throws IllegalArgumentException if the content type is not a concrete MIME type
   */
  public AmqpMapperMessageConverter(AmqpMapper mapper, String contentType) {
    this.payloads = new Payloads(mapper);
    this.messages = MessageMapper.create(mapper);
    this.contentTypes = new ContentTypes(contentType);
    this.bodies = new BodyDecoder(payloads, contentTypes, new LabelledData(messages));
  }

  /**
   * Sets whether to write a body that RabbitMQ gives its AMQP 1.0 consumers as an amqp-value rather
   * than as data; by default, not. Such a body is always read. It has no content type, and {@code
   * amqp-1.0} replaces the message's {@code type} property. Set this only for spring-rabbit:
   * Spring's AMQP 1.0 clients drop that property. Bytes that have a content encoding stay data.
   */
  public void setAmqpValueBody(boolean amqpValueBody) {
    this.amqpValueBody = amqpValueBody;
  }

  /**
   * Sets whether to decode a body of {@code application/octet-stream} or no content type when there
   * is no type to read it as; by default, yes. Bytes that happen to be an AMQP value then become
   * that value: {@code 0x41} becomes {@code true}. With false, such a body stays a {@code byte[]},
   * unless it opens with the descriptor of a registered class.
   */
  public void setDecodeUnlabelled(boolean decodeUnlabelled) {
    this.decodeUnlabelled = decodeUnlabelled;
  }

  @Override
  protected Message createMessage(Object object, MessageProperties properties) {
    return createMessage(object, properties, null);
  }

  @Override
  protected Message createMessage(
      Object object, MessageProperties properties, @Nullable Type genericType) {
    boolean raw = object != null && Payloads.isRaw(object.getClass());
    // An amqp-value can have no content encoding, without which such bytes could not be read.
    boolean asValue = amqpValueBody && !(raw && properties.getContentEncoding() != null);
    byte[] body;
    try {
      body =
          asValue
              ? messages.write(AmqpMessage.of(object), Types.forWriting(object, genericType))
              : payloads.write(object, genericType);
    } catch (MapperException e) {
      throw new MessageConversionException(Payloads.cannotWrite(object, e.getMessage()), e);
    }
    label(properties, asValue, raw);
    properties.setContentLength(body.length);
    return new Message(body, properties);
  }

  /** The properties may be copied from a message that was received, so stale labels must go. */
  @SuppressWarnings(
      "NullAway") // A null content type is allowed, though its setter does not say so.
  private void label(MessageProperties properties, boolean asValue, boolean raw) {
    if (asValue || SECTIONS.equals(properties.getType())) {
      properties.setType(asValue ? SECTIONS : null);
    }
    if (asValue || !raw) {
      properties.setContentType(asValue ? null : contentTypes.own().toString());
      properties.setContentEncoding(null);
    }
  }

  /** Reads the body as the listener's type, or else by its descriptor. Never returns null. */
  @Override
  public Object fromMessage(Message message) {
    return fromMessage(message, null);
  }

  /**
   * Reads the body as the type of a hint, which may be a {@code ParameterizedTypeReference}, a
   * {@link TypeRef}, a {@link Type} or a {@code MethodParameter}. Never returns null.
   */
  @Override
  public Object fromMessage(Message message, @Nullable Object conversionHint) {
    MessageProperties properties = message.getMessageProperties();
    Type hinted = Types.ofHint(conversionHint);
    Type type = hinted != null ? hinted : inferredType(properties);
    // Spring converts the body even for a listener that takes the raw message, or a list of them.
    if (type.equals(Message.class)) {
      return message;
    }
    if (hinted == null
        && properties.getInferredArgumentType() == null
        && Types.takesNoPayload(properties.getTargetMethod())) {
      return message.getBody();
    }
    Object value;
    try {
      value = bodies.read(ReceivedBody.of(message, messages), type, decodeUnlabelled);
    } catch (MapperException e) {
      throw new MessageConversionException(Payloads.cannotRead(type, e.getMessage()), e);
    }
    if (value != null) {
      return value;
    }
    if (hinted == null && Types.hasOptionalPayload(properties.getTargetMethod())) {
      return Optional.empty();
    }
    throw new MessageConversionException(Payloads.isNull(type));
  }

  /** Spring leaves the variables of a generic listener class in the type that it infers. */
  private static Type inferredType(MessageProperties properties) {
    Type inferred = properties.getInferredArgumentType();
    Object listener = properties.getTargetBean();
    if (inferred == null) {
      return Object.class;
    }
    return listener == null
        ? inferred
        : GenericTypeResolver.resolveType(inferred, listener.getClass());
  }
}
