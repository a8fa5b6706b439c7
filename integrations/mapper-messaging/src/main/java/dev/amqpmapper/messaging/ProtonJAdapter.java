package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpReader;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Converts objects to and from the values and messages of Proton-J, as Vert.x and Artemis hand them
 * out. {@code proton-j} must be on the class path or module path. It is immutable and thread-safe.
 *
 * <pre>{@code
 * ProtonJAdapter proton = ProtonJAdapter.create(mapper);
 * Object value = proton.writeValue(order);   // a DescribedType
 * Order back = proton.readValue(value, Order.class);
 * }</pre>
 *
 * <p>Each conversion goes through bytes, with the rules and failures of the mapper. What Proton-J
 * has no value for, such as a char beyond U+FFFF, is an {@link EncodeException}, as is an array
 * that its encoder would fail on or garble. So is, on a read, a value of Proton-J's that is not
 * valid AMQP, such as a symbol that is not ASCII. The offset of a {@link DecodeException} is one in
 * those bytes, not in any that a peer sent.
 */
public final class ProtonJAdapter {
  private final AmqpMapper mapper;
  private final MessageMapper messages;

  private ProtonJAdapter(AmqpMapper mapper) {
    this.mapper = mapper;
    this.messages = MessageMapper.create(mapper);
  }

  /** Returns an adapter that maps with this mapper. */
  public static ProtonJAdapter create(AmqpMapper mapper) {
    return new ProtonJAdapter(mapper);
  }

  /**
   * Returns an object as Proton-J's values, going by its class. A composite is a {@code
   * DescribedType}. An array of primitives is an array of boxes, such as {@code Integer[]},
   * wherever another value holds it, since Proton-J can encode no other there.
   */
  public @Nullable Object writeValue(@Nullable Object object) {
    return new ToProtonJ().outermost(readerOf(mapper.write(object)));
  }

  /** Returns an object as Proton-J's values, going by a declared type. */
  public <T> @Nullable Object writeValue(@Nullable T object, TypeRef<T> type) {
    return new ToProtonJ().outermost(readerOf(mapper.write(object, type)));
  }

  /** Reads Proton-J's values as a type; {@code Object.class} gives an untyped read. */
  public <T> @Nullable T readValue(@Nullable Object value, Class<T> type) {
    return mapper.read(FromProtonJ.value(mapper.newWriter(), value), type);
  }

  /** Reads Proton-J's values as a generic type. */
  public <T> @Nullable T readValue(@Nullable Object value, TypeRef<T> type) {
    return mapper.read(FromProtonJ.value(mapper.newWriter(), value), type);
  }

  /** Returns a message as a new Proton-J message, going by the class of its body. */
  public Message write(AmqpMessage<?> message) {
    return new ToProtonJ().message(readerOf(messages.write(message)));
  }

  /** Returns a message as a new Proton-J message, going by a declared type of its body. */
  public <T> Message write(AmqpMessage<? extends T> message, TypeRef<T> bodyType) {
    return new ToProtonJ().message(readerOf(messages.write(message, bodyType)));
  }

  /** Reads a Proton-J message as {@link MessageMapper#read(byte[])} does, with an untyped body. */
  public AmqpMessage<Object> read(Message message) {
    return read(message, Object.class);
  }

  /** Reads a Proton-J message whose body has this type. */
  public <T> AmqpMessage<T> read(Message message, Class<T> bodyType) {
    return messages.read(FromProtonJ.message(mapper.newWriter(), message), bodyType);
  }

  /** Reads a Proton-J message whose body has this generic type. */
  public <T> AmqpMessage<T> read(Message message, TypeRef<T> bodyType) {
    return messages.read(FromProtonJ.message(mapper.newWriter(), message), bodyType);
  }

  private AmqpReader readerOf(byte[] bytes) {
    return mapper.newReader(bytes, 0, bytes.length);
  }
}
