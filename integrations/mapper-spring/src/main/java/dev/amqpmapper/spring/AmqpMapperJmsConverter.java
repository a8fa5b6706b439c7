package dev.amqpmapper.spring;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.MapperException;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jms.support.converter.MessageConversionException;
import org.springframework.jms.support.converter.SmartMessageConverter;

/**
 * The converter for spring-jms. An object is the one encoded value of a {@link BytesMessage}; a
 * {@code byte[]}, {@code Binary} or {@code ByteBuffer} is its body as it is.
 *
 * <p>JMS tells a converter nothing about the type to read. It is the one given to the constructor,
 * or else the class that is {@linkplain AmqpMapper.Builder#register registered} for the body's
 * descriptor. Every failure to convert is a {@link MessageConversionException}, and so are a null
 * body and any other kind of message. The provider's {@link JMSException} is passed on.
 *
 * <p>It is immutable and thread-safe.
 */
public final class AmqpMapperJmsConverter implements SmartMessageConverter {
  private final Payloads payloads;
  private final Type targetType;

  /** Creates a converter that reads each body by its descriptor. */
  public AmqpMapperJmsConverter(AmqpMapper mapper) {
    this(mapper, Object.class);
  }

  /** Creates a converter that reads every body as one class. */
  public AmqpMapperJmsConverter(AmqpMapper mapper, Class<?> targetType) {
    this(mapper, TypeRef.of(targetType));
  }

  /** Creates a converter that reads every body as one generic type. */
  public AmqpMapperJmsConverter(AmqpMapper mapper, TypeRef<?> targetType) {
    this.payloads = new Payloads(mapper);
    this.targetType = targetType.type();
  }

  /** Writes an object, going by its class. */
  @Override
  public Message toMessage(Object object, Session session) throws JMSException {
    return toMessage(object, session, null);
  }

  /** Writes an object, taking its type arguments from the hint if that has any. */
  @Override
  public Message toMessage(Object object, Session session, @Nullable Object conversionHint)
      throws JMSException {
    byte[] body;
    try {
      body = payloads.write(object, Types.ofHint(conversionHint));
    } catch (MapperException e) {
      throw new MessageConversionException(Payloads.cannotWrite(object, e.getMessage()), e);
    }
    BytesMessage message = session.createBytesMessage();
    message.writeBytes(body);
    return message;
  }

  /** Reads the body of a {@link BytesMessage}. Never returns null. */
  @Override
  public Object fromMessage(Message message) throws JMSException {
    if (!(message instanceof BytesMessage)) {
      throw new MessageConversionException(
          Payloads.cannotRead(
              targetType,
              "Expected a BytesMessage but found " + message.getClass().getSimpleName()));
    }
    byte[] body = Objects.requireNonNullElse(message.getBody(byte[].class), new byte[0]);
    Object value;
    try {
      value = payloads.read(body, targetType);
    } catch (MapperException e) {
      throw new MessageConversionException(Payloads.cannotRead(targetType, e.getMessage()), e);
    }
    if (value == null) {
      throw new MessageConversionException(Payloads.isNull(targetType));
    }
    return value;
  }
}
