package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.Binary;
import java.io.IOException;
import java.io.InputStream;
import org.apache.qpid.protonj2.client.AdvancedMessage;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.exceptions.ClientException;

/**
 * Sends and receives with {@code protonj2-client}, which must be on the class path or module path.
 * The client only carries the bytes, so nothing is encoded or decoded twice. It is immutable and
 * thread-safe.
 *
 * <pre>{@code
 * ProtonJ2Adapter proton = ProtonJ2Adapter.create(mapper);
 * sender.send(proton.write(AmqpMessage.of(order)));
 * Order received = proton.read(receiver.receive(), Order.class).body();
 * }</pre>
 *
 * <p>The rules and failures are those of {@link MessageMapper}. A delivery can be read once, and
 * not after its own {@code message()}. Reading does not settle it.
 */
public final class ProtonJ2Adapter {
  private final AmqpMapper mapper;
  private final MessageMapper messages;

  private ProtonJ2Adapter(AmqpMapper mapper) {
    this.mapper = mapper;
    this.messages = MessageMapper.create(mapper);
  }

  /** Returns an adapter that maps with this mapper. */
  public static ProtonJ2Adapter create(AmqpMapper mapper) {
    return new ProtonJ2Adapter(mapper);
  }

  /**
   * Returns what to give to a sender, going by the class of the body. As with Proton's own
   * messages, it is encoded when it is sent, and that is where an {@link EncodeException} comes
   * from.
   *
   * <p>Its getters answer from a copy, so changing a section or map that one returns does not
   * change what is sent. Of its setters only {@code to} works, which clients with an anonymous
   * sender call; the others throw {@link UnsupportedOperationException}. It is not thread-safe.
   */
  public AdvancedMessage<Object> write(AmqpMessage<?> message) {
    return OutgoingMessage.of(mapper, messages.writer, message, mapper.codec(Object.class));
  }

  /** Returns what {@link #write(AmqpMessage)} does, going by a declared type of the body. */
  public <T> AdvancedMessage<Object> write(AmqpMessage<? extends T> message, TypeRef<T> bodyType) {
    return OutgoingMessage.of(mapper, messages.writer, message, mapper.codec(bodyType));
  }

  /** Reads a delivery as {@link MessageMapper#read(byte[])} does, with an untyped body. */
  public AmqpMessage<Object> read(Delivery delivery) throws ClientException {
    return messages.read(bytesOf(delivery));
  }

  /** Reads a delivery whose body has this type. */
  public <T> AmqpMessage<T> read(Delivery delivery, Class<T> bodyType) throws ClientException {
    return messages.read(bytesOf(delivery), bodyType);
  }

  /** Reads a delivery whose body has this generic type. */
  public <T> AmqpMessage<T> read(Delivery delivery, TypeRef<T> bodyType) throws ClientException {
    return messages.read(bytesOf(delivery), bodyType);
  }

  /** Reads a delivery as {@link MessageMapper#readAsData} does, with an undecoded body. */
  public AmqpMessage<Binary> readAsData(Delivery delivery) throws ClientException {
    return messages.readAsData(bytesOf(delivery));
  }

  private static byte[] bytesOf(Delivery delivery) throws ClientException {
    requireNonNull(
        delivery, "The delivery is null, which is what a receive gives when it times out");
    if (delivery.messageFormat() != 0) {
      throw new DecodeException(
          "Expected message format 0 but found 0x" + Integer.toHexString(delivery.messageFormat()),
          0);
    }
    try (InputStream in = streamOf(delivery)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClientException("Cannot read the delivery; each can be read once", e);
    }
  }

  /** The client keeps null for a transfer with no payload, and has no way to ask whether it did. */
  private static InputStream streamOf(Delivery delivery) throws ClientException {
    try {
      return delivery.rawInputStream();
    } catch (NullPointerException noPayload) {
      return InputStream.nullInputStream();
    }
  }
}
