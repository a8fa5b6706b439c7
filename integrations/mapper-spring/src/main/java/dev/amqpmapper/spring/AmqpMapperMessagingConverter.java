package dev.amqpmapper.spring;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.messaging.MessageMapper;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.messaging.Message;
import org.springframework.messaging.MessageHeaders;
import org.springframework.messaging.converter.AbstractMessageConverter;
import org.springframework.messaging.converter.MessageConversionException;
import org.springframework.util.InvalidMimeTypeException;
import org.springframework.util.MimeType;

/**
 * The converter for spring-messaging, on which Spring Integration, Spring Cloud Stream and STOMP
 * build. The payload on the wire is a {@code byte[]}.
 *
 * <p>The type to read is that of the hint, with its generics; else the target class, where {@code
 * Object} means the class that is {@linkplain AmqpMapper.Builder#register registered} for the
 * descriptor. A message with another content type or payload is left to the next converter. Every
 * failure is a {@link MessageConversionException}, and so is a null body.
 *
 * <p>A {@code byte[]}, {@code Binary} or {@code ByteBuffer} is the payload as it is, both ways.
 * Unless the headers have a content type, it gets the converter's, as an encoded value does.
 *
 * <p>It is thread-safe once it is configured.
 */
public final class AmqpMapperMessagingConverter extends AbstractMessageConverter {
  private final Payloads payloads;
  private final ContentTypes contentTypes;

  /** Creates a converter for the content type {@code application/vnd.amqpmapper.amqp}. */
  public AmqpMapperMessagingConverter(AmqpMapper mapper) {
    this(mapper, MessageMapper.CONTENT_TYPE);
  }

  /**
   * Creates a converter that writes another content type. It reads that one, the default one,
   * {@code application/octet-stream}, and none.
   *
   * @throws IllegalArgumentException if the content type is not a concrete MIME type
   */
  public AmqpMapperMessagingConverter(AmqpMapper mapper, String contentType) {
    this(mapper, new ContentTypes(contentType));
  }

  private AmqpMapperMessagingConverter(AmqpMapper mapper, ContentTypes contentTypes) {
    super(contentTypes.own());
    this.payloads = new Payloads(mapper);
    this.contentTypes = contentTypes;
  }

  /**
   * Accepts only {@code byte[].class}, which is the default.
   *
   * @throws IllegalArgumentException for any other class
   */
  @Override
  public void setSerializedPayloadClass(Class<?> payloadClass) {
    if (payloadClass != byte[].class) {
      throw new IllegalArgumentException(
          "AMQP is binary, so the payload class must be byte[], but is "
              + payloadClass.getTypeName());
    }
  }

  @Override
  protected boolean supports(Class<?> type) {
    return true;
  }

  @Override
  protected boolean supportsMimeType(@Nullable MessageHeaders headers) {
    MimeType type;
    try {
      type = getMimeType(headers);
    } catch (InvalidMimeTypeException e) {
      return false;
    }
    return type == null ? !isStrictContentTypeMatch() : contentTypes.accepts(type.toString());
  }

  @Override
  protected boolean canConvertFrom(Message<?> message, Class<?> targetClass) {
    return message.getPayload() instanceof byte[] && super.canConvertFrom(message, targetClass);
  }

  @Override
  protected Object convertFromInternal(
      Message<?> message, Class<?> targetClass, @Nullable Object conversionHint) {
    Type type = Objects.requireNonNullElse(Types.ofHint(conversionHint), targetClass);
    Object value;
    try {
      value = payloads.read((byte[]) message.getPayload(), type);
    } catch (MapperException e) {
      throw new MessageConversionException(message, Payloads.cannotRead(type, e.getMessage()), e);
    }
    if (value == null) {
      throw new MessageConversionException(message, Payloads.isNull(type));
    }
    return value;
  }

  @Override
  protected Object convertToInternal(
      Object payload, @Nullable MessageHeaders headers, @Nullable Object conversionHint) {
    try {
      return payloads.write(payload, Types.ofHint(conversionHint));
    } catch (MapperException e) {
      throw new MessageConversionException(Payloads.cannotWrite(payload, e.getMessage()), e);
    }
  }
}
