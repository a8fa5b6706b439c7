package dev.amqpmapper.azure;

import com.azure.core.amqp.AmqpMessageConstant;
import com.azure.core.amqp.models.AmqpMessageBody;
import com.azure.messaging.servicebus.ServiceBusMessage;
import com.azure.messaging.servicebus.ServiceBusReceivedMessage;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.ProtonJAdapter;
import java.util.Date;
import java.util.List;
import org.apache.qpid.proton.amqp.messaging.AmqpSequence;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.amqp.messaging.Section;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Converts messages to and from those of the Azure Service Bus SDK, with any kind of body. {@code
 * azure-messaging-servicebus} must be on the class path or module path. It is immutable and
 * thread-safe.
 *
 * <pre>{@code
 * ServiceBusAdapter serviceBus = ServiceBusAdapter.create(mapper);
 * sender.sendMessage(serviceBus.write(AmqpMessage.of(order)));
 * Order back = serviceBus.read(received, Order.class).body();
 * }</pre>
 *
 * <p>What the SDK would drop, change or fail to send is an {@link EncodeException} from {@code
 * write}: for example an id that is not a string, a footer, or any message annotation but {@code
 * x-opt-partition-key} and {@code x-opt-scheduled-enqueue-time}. A message that {@code read} cannot
 * decode is a {@link DecodeException}, whose offset is not one in the bytes that the peer sent.
 */
public final class ServiceBusAdapter {
  private static final String PARTITION_KEY =
      AmqpMessageConstant.PARTITION_KEY_ANNOTATION_NAME.getValue();
  private static final String SCHEDULED_TIME =
      AmqpMessageConstant.SCHEDULED_ENQUEUE_UTC_TIME_NAME.getValue();

  private final ProtonJAdapter proton;

  private ServiceBusAdapter(AmqpMapper mapper) {
    this.proton = ProtonJAdapter.create(mapper);
  }

  /** Returns an adapter that maps with this mapper. */
  public static ServiceBusAdapter create(AmqpMapper mapper) {
    return new ServiceBusAdapter(mapper);
  }

  /** Returns a message as a new one of the SDK's, going by the class of its body. */
  public ServiceBusMessage write(AmqpMessage<?> message) {
    return toSdk(proton.write(message));
  }

  /** Returns a message as a new one of the SDK's, going by a declared type of its body. */
  public <T> ServiceBusMessage write(AmqpMessage<? extends T> message, TypeRef<T> bodyType) {
    return toSdk(proton.write(message, bodyType));
  }

  /** Reads a received message with an untyped body. */
  public AmqpMessage<Object> read(ServiceBusReceivedMessage received) {
    return read(received, Object.class);
  }

  /** Reads a received message whose body has this type. */
  public <T> AmqpMessage<T> read(ServiceBusReceivedMessage received, Class<T> bodyType) {
    return FromSdk.read(
        received.getRawAmqpMessage(), "no body", message -> proton.read(message, bodyType));
  }

  /** Reads a received message whose body has this generic type. */
  public <T> AmqpMessage<T> read(ServiceBusReceivedMessage received, TypeRef<T> bodyType) {
    return FromSdk.read(
        received.getRawAmqpMessage(), "no body", message -> proton.read(message, bodyType));
  }

  private static ServiceBusMessage toSdk(Message message) {
    ServiceBusSizing.prepare(message);
    var sdk = new ServiceBusMessage(bodyOf(message.getBody()));
    ToSdk.copyEnvelope(message, sdk.getRawAmqpMessage());
    // These setters hold the SDK's rules on lengths, and on a session's partition key.
    checkedBySdk("properties.messageId", () -> sdk.setMessageId(sdk.getMessageId()));
    checkedBySdk("properties.groupId", () -> sdk.setSessionId(sdk.getSessionId()));
    ToSdk.messageAnnotations(message)
        .forEach(
            (name, value) -> {
              try {
                annotate(sdk, name, value);
              } catch (EncodeException e) {
                throw e.atKey(name).inField("message-annotations");
              }
            });
    return sdk;
  }

  @SuppressWarnings("unchecked") // Proton-J's sequence is a raw list.
  private static AmqpMessageBody bodyOf(Section body) {
    if (body instanceof Data data) {
      return AmqpMessageBody.fromData(ToSdk.bytesOf(data.getValue()));
    } else if (body instanceof AmqpSequence sequence) {
      return AmqpMessageBody.fromSequence((List<Object>) sequence.getValue());
    }
    Object value = ((AmqpValue) body).getValue();
    if (value == null) {
      throw new EncodeException(
              "The Service Bus SDK cannot send null as an amqp-value; use BodyKind.DATA")
          .inField("body");
    }
    return AmqpMessageBody.fromValue(value);
  }

  /** The SDK sends two message annotations, and drops any other without a word. */
  private static void annotate(ServiceBusMessage sdk, String name, @Nullable Object value) {
    if (name.equals(PARTITION_KEY)) {
      if (!(value instanceof String key) || key.isEmpty()) {
        throw new EncodeException("A partition key must be a string that is not empty");
      }
      try {
        sdk.setPartitionKey(key);
      } catch (IllegalArgumentException e) {
        throw refusal(e);
      }
    } else if (name.equals(SCHEDULED_TIME)) {
      if (!(value instanceof Date time)) {
        throw new EncodeException("A scheduled time must be a timestamp, such as an Instant");
      }
      sdk.setScheduledEnqueueTime(ToSdk.timeOf(time));
    } else {
      throw new EncodeException(
          "The Service Bus SDK sends no message annotation but %s and %s; leave this one out"
              .formatted(PARTITION_KEY, SCHEDULED_TIME));
    }
  }

  private static void checkedBySdk(String path, Runnable setter) {
    try {
      setter.run();
    } catch (IllegalArgumentException e) {
      throw refusal(e).inField(path);
    }
  }

  private static MapperException refusal(IllegalArgumentException cause) {
    return new EncodeException(
        "The Service Bus SDK refuses this (" + cause.getMessage() + ")", cause);
  }
}
