package dev.amqpmapper.azure;

import static dev.amqpmapper.azure.ToSdk.ifSet;

import com.azure.core.amqp.models.AmqpAnnotatedMessage;
import com.azure.core.amqp.models.AmqpMessageBody;
import com.azure.core.amqp.models.AmqpMessageBodyType;
import com.azure.core.amqp.models.AmqpMessageHeader;
import com.azure.core.amqp.models.AmqpMessageProperties;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.ProtonJAdapter;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnsignedByte;
import org.apache.qpid.proton.amqp.UnsignedInteger;
import org.apache.qpid.proton.amqp.messaging.AmqpSequence;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.ApplicationProperties;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.amqp.messaging.DeliveryAnnotations;
import org.apache.qpid.proton.amqp.messaging.Footer;
import org.apache.qpid.proton.amqp.messaging.Header;
import org.apache.qpid.proton.amqp.messaging.MessageAnnotations;
import org.apache.qpid.proton.amqp.messaging.Properties;
import org.apache.qpid.proton.amqp.messaging.Section;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/** Rebuilds the Proton-J message that an SDK received, from the model that both SDKs share. */
final class FromSdk {
  private static final ProtonJAdapter AZURE_TYPES =
      ProtonJAdapter.create(AmqpMapper.builder().azureTypes(true).build());

  private FromSdk() {}

  /**
   * Reads a received message. {@code shownAsEmpty} says which bodies this SDK hands over as empty
   * data, for the error when such a body does not decode.
   */
  static <T> AmqpMessage<T> read(
      AmqpAnnotatedMessage received,
      String shownAsEmpty,
      Function<Message, AmqpMessage<T>> reader) {
    try {
      return reader.apply(messageOf(received));
    } catch (EncodeException e) {
      // Proton-J's values are encoded again to be read, but to the caller this is bad input.
      throw reworded(e, e.reason(), 0);
    } catch (DecodeException e) {
      if (isEmptyData(received.getBody()) && e.path().startsWith("body")) {
        throw reworded(
            e,
            "The body is empty, which is also how the SDK shows a message that has " + shownAsEmpty,
            e.offset());
      }
      throw e;
    }
  }

  private static MapperException reworded(MapperException cause, String reason, long offset) {
    var failure = new DecodeException(reason, offset, cause);
    return cause.path().isEmpty() ? failure : failure.inField(cause.path());
  }

  private static boolean isEmptyData(AmqpMessageBody body) {
    return body.getBodyType() == AmqpMessageBodyType.DATA && body.getFirstData().length == 0;
  }

  private static Message messageOf(AmqpAnnotatedMessage received) {
    return Message.Factory.create(
        headerOf(received.getHeader()),
        new DeliveryAnnotations(restored(received.getDeliveryAnnotations(), Symbol::valueOf)),
        new MessageAnnotations(restored(received.getMessageAnnotations(), Symbol::valueOf)),
        propertiesOf(received.getProperties()),
        new ApplicationProperties(restored(received.getApplicationProperties(), name -> name)),
        bodyOf(received.getBody()),
        new Footer(restored(received.getFooter(), Symbol::valueOf)));
  }

  private static Section bodyOf(AmqpMessageBody body) {
    return switch (body.getBodyType()) {
      case DATA -> new Data(new Binary(body.getFirstData()));
      case SEQUENCE -> new AmqpSequence(body.getSequence());
      case VALUE -> new AmqpValue(body.getValue());
    };
  }

  private static Header headerOf(AmqpMessageHeader from) {
    var header = new Header();
    header.setDurable(from.isDurable());
    header.setPriority(ifSet(from.getPriority(), value -> UnsignedByte.valueOf(value.byteValue())));
    // The SDKs give 0 for a message that has no time to live.
    if (from.getTimeToLive() != null && !from.getTimeToLive().isZero()) {
      header.setTtl(UnsignedInteger.valueOf(from.getTimeToLive().toMillis()));
    }
    header.setFirstAcquirer(from.isFirstAcquirer());
    header.setDeliveryCount(ifSet(from.getDeliveryCount(), FromSdk::uintOf));
    return header;
  }

  private static Properties propertiesOf(AmqpMessageProperties from) {
    var properties = new Properties();
    properties.setMessageId(ifSet(from.getMessageId(), Object::toString));
    // The SDKs give an empty array for no user id.
    if (from.getUserId().length > 0) {
      properties.setUserId(new Binary(from.getUserId()));
    }
    properties.setTo(ifSet(from.getTo(), Object::toString));
    properties.setSubject(from.getSubject());
    properties.setReplyTo(ifSet(from.getReplyTo(), Object::toString));
    properties.setCorrelationId(ifSet(from.getCorrelationId(), Object::toString));
    properties.setContentType(ifSet(from.getContentType(), Symbol::valueOf));
    properties.setContentEncoding(ifSet(from.getContentEncoding(), Symbol::valueOf));
    properties.setAbsoluteExpiryTime(ifSet(from.getAbsoluteExpiryTime(), FromSdk::timestampOf));
    properties.setCreationTime(ifSet(from.getCreationTime(), FromSdk::timestampOf));
    properties.setGroupId(from.getGroupId());
    // The Service Bus SDK gives 0 for no group sequence, which can mean something only in a group.
    Long sequence = from.getGroupSequence();
    if (sequence != null && (sequence != 0 || from.getGroupId() != null)) {
      properties.setGroupSequence(uintOf(sequence));
    }
    properties.setReplyToGroupId(from.getReplyToGroupId());
    return properties;
  }

  /** Takes the low 32 bits, since the Service Bus SDK gives a large group sequence as negative. */
  private static UnsignedInteger uintOf(Long value) {
    return UnsignedInteger.valueOf(value.intValue());
  }

  private static Date timestampOf(OffsetDateTime time) {
    return Date.from(time.toInstant());
  }

  /** Returns a map in which the values that the SDK has turned into Java's are AMQP's again. */
  private static <K> Map<K, @Nullable Object> restored(
      Map<String, Object> entries, Function<String, K> keyOf) {
    Map<K, @Nullable Object> restored = new LinkedHashMap<>();
    entries.forEach(
        (name, value) -> {
          boolean converted =
              value instanceof Instant
                  || value instanceof OffsetDateTime
                  || value instanceof Duration
                  || value instanceof URI;
          restored.put(keyOf.apply(name), converted ? AZURE_TYPES.writeValue(value) : value);
        });
    return restored;
  }
}
