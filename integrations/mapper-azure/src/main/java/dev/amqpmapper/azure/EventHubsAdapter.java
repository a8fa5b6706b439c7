package dev.amqpmapper.azure;

import com.azure.messaging.eventhubs.EventData;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.ProtonJAdapter;
import org.apache.qpid.proton.amqp.DescribedType;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Converts messages to and from the events of the Azure Event Hubs SDK. {@code
 * azure-messaging-eventhubs} must be on the class path or module path. It is immutable and
 * thread-safe.
 *
 * <pre>{@code
 * EventHubsAdapter eventHubs = EventHubsAdapter.create(mapper);
 * EventData event = eventHubs.write(AmqpMessage.of(order).withBodyKind(BodyKind.DATA));
 * Order back = eventHubs.read(received, Order.class).body();
 * }</pre>
 *
 * <p>The SDK carries only {@link BodyKind#DATA}: it sends no other kind, and hands over any other
 * that it receives as empty data. What it would drop, change or fail to send is an {@link
 * EncodeException} from {@code write}: another kind of body, an id that is not a string, or a
 * footer, for example. An event that {@code read} cannot decode is a {@link DecodeException}, whose
 * offset is not one in the bytes that the peer sent.
 */
public final class EventHubsAdapter {
  private static final String SHOWN_AS_EMPTY = "an amqp-value, an amqp-sequence or no body";

  private final ProtonJAdapter proton;

  private EventHubsAdapter(AmqpMapper mapper) {
    this.proton = ProtonJAdapter.create(mapper);
  }

  /** Returns an adapter that maps with this mapper. */
  public static EventHubsAdapter create(AmqpMapper mapper) {
    return new EventHubsAdapter(mapper);
  }

  /** Returns a message that has a data body as a new event, going by the class of its body. */
  public EventData write(AmqpMessage<?> message) {
    requireData(message);
    return toSdk(proton.write(message));
  }

  /**
   * Returns a message that has a data body as a new event, going by a declared type of its body.
   */
  public <T> EventData write(AmqpMessage<? extends T> message, TypeRef<T> bodyType) {
    requireData(message);
    return toSdk(proton.write(message, bodyType));
  }

  /** Reads an event with an untyped body. */
  public AmqpMessage<Object> read(EventData received) {
    return read(received, Object.class);
  }

  /** Reads an event whose body has this type. */
  public <T> AmqpMessage<T> read(EventData received, Class<T> bodyType) {
    return FromSdk.read(
        received.getRawAmqpMessage(), SHOWN_AS_EMPTY, message -> proton.read(message, bodyType));
  }

  /** Reads an event whose body has this generic type. */
  public <T> AmqpMessage<T> read(EventData received, TypeRef<T> bodyType) {
    return FromSdk.read(
        received.getRawAmqpMessage(), SHOWN_AS_EMPTY, message -> proton.read(message, bodyType));
  }

  private static void requireData(AmqpMessage<?> message) {
    if (message.bodyKind() != BodyKind.DATA) {
      throw new EncodeException(
              "The Event Hubs SDK sends only data bodies; use withBodyKind(BodyKind.DATA)")
          .inField("body");
    }
  }

  private static EventData toSdk(Message message) {
    byte[] body = ToSdk.bytesOf(((Data) message.getBody()).getValue());
    int size = SendBuffer.sizeOf(message);
    if (!SendBuffer.holds(body.length, size)) {
      SendBuffer.require(
          body.length + SendBuffer.countMaps(message, EventHubsAdapter::estimate), size);
    }
    var event = new EventData(body);
    ToSdk.copyEnvelope(message, event.getRawAmqpMessage());
    event.getRawAmqpMessage().getMessageAnnotations().putAll(ToSdk.messageAnnotations(message));
    return event;
  }

  /** Counts a key or value as this SDK does: its encoding, less its descriptor and type code. */
  private static int estimate(@Nullable Object value) {
    return value instanceof DescribedType described
        ? estimate(described.getDescribed())
        : SendBuffer.sizeOfValue(value) - 1;
  }
}
