package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.value.Binary;
import java.nio.ByteBuffer;

/**
 * Turns an {@link AmqpMessage} into the bytes of its sections, which is what a transfer carries,
 * and back. It is immutable and thread-safe.
 *
 * <pre>{@code
 * MessageMapper messages = MessageMapper.create(mapper);
 * byte[] bytes = messages.write(AmqpMessage.of(order));
 * Order back = messages.read(bytes, Order.class).body();
 * }</pre>
 *
 * <p>The body is read from whichever sections came. Several amqp-sequence sections are one list.
 * Several data sections are one run of bytes, which a {@code byte[]}, {@link Binary} or {@link
 * ByteBuffer} takes as it is. Data whose content type is text, JSON or XML is otherwise read only
 * as a {@code String}; any other data is decoded as one value. No body at all is null, unless the
 * mapper is strict.
 *
 * <p>Failures are those of {@link Mapper}. Offsets count from the start of the message, and the
 * mapper's limits apply to the body and to each other section.
 */
public final class MessageMapper {
  /** The content type of a data body that holds one encoded AMQP value. */
  public static final String CONTENT_TYPE = "application/vnd.amqpmapper.amqp";

  private final AmqpMapper mapper;
  final MessageWriter writer;

  private MessageMapper(AmqpMapper mapper) {
    this.mapper = requireNonNull(mapper, "mapper");
    this.writer = new MessageWriter(mapper, true);
  }

  /** Returns a message mapper that maps bodies, and the values in maps, with this mapper. */
  public static MessageMapper create(AmqpMapper mapper) {
    return new MessageMapper(mapper);
  }

  /**
   * Returns the encoding of a message, going by the class of its body. Sections that say nothing
   * are left out.
   *
   * <p>In a data body, a {@code String} whose content type is text, JSON or XML is written as text.
   * Any other object is encoded, and gets {@link #CONTENT_TYPE} unless the message has a content
   * type that is none of those. A content encoding is written only with bytes or text in a data
   * body, so bytes that have one go there.
   */
  public byte[] write(AmqpMessage<?> message) {
    return writer.write(message);
  }

  /** Returns the encoding of a message, going by a declared type of its body. */
  public <T> byte[] write(AmqpMessage<? extends T> message, TypeRef<T> bodyType) {
    return writer.write(message, mapper.codec(bodyType));
  }

  /**
   * Reads a message with an untyped body, as {@link AmqpMapper#read(byte[])} gives it. A data body
   * is decoded only if it has {@link #CONTENT_TYPE}, and is otherwise a {@link Binary}.
   */
  public AmqpMessage<Object> read(byte[] bytes) {
    return read(bytes, Object.class);
  }

  /** Reads a message whose body has this type. */
  public <T> AmqpMessage<T> read(byte[] bytes, Class<T> bodyType) {
    return new MessageReader(mapper, bytes)
        .read(new TypedBody<>(mapper, bodyType, mapper.codec(bodyType)));
  }

  /** Reads a message whose body has this generic type. */
  public <T> AmqpMessage<T> read(byte[] bytes, TypeRef<T> bodyType) {
    return new MessageReader(mapper, bytes)
        .read(new TypedBody<>(mapper, bodyType.type(), mapper.codec(bodyType)));
  }

  /**
   * Reads a message as one with a data body, whatever it came with, and leaves that body undecoded.
   * Use it to choose the body's type from the properties, or to hand the message to code that takes
   * only bytes.
   *
   * <p>Data sections, and an amqp-value that is a binary, give their bytes. Any other body gives
   * its encoding as one value, as does the null of a missing one; the content type then becomes
   * {@link #CONTENT_TYPE}, with no content encoding. The body is never null.
   */
  public AmqpMessage<Binary> readAsData(byte[] bytes) {
    var body = new UndecodedBody();
    AmqpMessage<Binary> message =
        new MessageReader(mapper, bytes).read(body).withBodyKind(BodyKind.DATA);
    if (!body.isEncodedValue()) {
      return message;
    }
    return message.withProperties(Relabelling.labelled(message.properties(), CONTENT_TYPE));
  }
}
