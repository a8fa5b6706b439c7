package dev.amqpmapper.azure;

import com.azure.core.amqp.models.AmqpAddress;
import com.azure.core.amqp.models.AmqpAnnotatedMessage;
import com.azure.core.amqp.models.AmqpMessageHeader;
import com.azure.core.amqp.models.AmqpMessageId;
import com.azure.core.amqp.models.AmqpMessageProperties;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnsignedByte;
import org.apache.qpid.proton.amqp.UnsignedInteger;
import org.apache.qpid.proton.amqp.messaging.Header;
import org.apache.qpid.proton.amqp.messaging.Properties;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/** Fills in the message model that both SDKs share, and refuses what neither sends as it is. */
final class ToSdk {
  private ToSdk() {}

  /** Copies all but the body and the message annotations, on which the SDKs differ. */
  static void copyEnvelope(Message from, AmqpAnnotatedMessage to) {
    if (from.getFooter() != null) {
      throw refusal(
          "footer", "Azure's SDKs send a footer with strings for keys, which is not valid AMQP");
    }
    if (from.getHeader() != null) {
      copyHeader(from.getHeader(), to.getHeader());
    }
    if (from.getDeliveryAnnotations() != null) {
      to.getDeliveryAnnotations().putAll(byName(from.getDeliveryAnnotations().getValue()));
    }
    if (from.getProperties() != null) {
      copyProperties(from.getProperties(), to.getProperties());
    }
    if (from.getApplicationProperties() != null) {
      to.getApplicationProperties().putAll(from.getApplicationProperties().getValue());
    }
  }

  static Map<String, @Nullable Object> messageAnnotations(Message message) {
    return message.getMessageAnnotations() == null
        ? Map.of()
        : byName(message.getMessageAnnotations().getValue());
  }

  static byte[] bytesOf(Binary binary) {
    int start = binary.getArrayOffset();
    return binary.getLength() == binary.getArray().length
        ? binary.getArray()
        : Arrays.copyOfRange(binary.getArray(), start, start + binary.getLength());
  }

  static OffsetDateTime timeOf(Date timestamp) {
    return timestamp.toInstant().atOffset(ZoneOffset.UTC);
  }

  private static void copyHeader(Header from, AmqpMessageHeader to) {
    if (UnsignedInteger.ZERO.equals(from.getTtl())) {
      throw refusal("header.ttl", "Azure's SDKs take a time to live of 0 for no limit");
    }
    to.setDurable(from.getDurable())
        .setPriority(ifSet(from.getPriority(), UnsignedByte::shortValue))
        .setTimeToLive(ifSet(from.getTtl(), ttl -> Duration.ofMillis(ttl.longValue())))
        .setFirstAcquirer(from.getFirstAcquirer())
        .setDeliveryCount(ifSet(from.getDeliveryCount(), UnsignedInteger::longValue));
  }

  private static void copyProperties(Properties from, AmqpMessageProperties to) {
    if (from.getUserId() != null && from.getUserId().getLength() == 0) {
      throw refusal("properties.userId", "Azure's SDKs take an empty user id for none");
    }
    if (UnsignedInteger.ZERO.equals(from.getGroupSequence()) && from.getGroupId() == null) {
      throw refusal(
          "properties.groupSequence",
          "Azure's SDKs take a group sequence of 0 for none, unless there is a group id");
    }
    to.setMessageId(ifSet(from.getMessageId(), id -> idOf(id, "properties.messageId")))
        .setUserId(ifSet(from.getUserId(), ToSdk::bytesOf))
        .setTo(ifSet(from.getTo(), AmqpAddress::new))
        .setSubject(from.getSubject())
        .setReplyTo(ifSet(from.getReplyTo(), AmqpAddress::new))
        .setCorrelationId(
            ifSet(from.getCorrelationId(), id -> idOf(id, "properties.correlationId")))
        .setContentType(ifSet(from.getContentType(), Symbol::toString))
        .setContentEncoding(ifSet(from.getContentEncoding(), Symbol::toString))
        .setAbsoluteExpiryTime(ifSet(from.getAbsoluteExpiryTime(), ToSdk::timeOf))
        .setCreationTime(ifSet(from.getCreationTime(), ToSdk::timeOf))
        .setGroupId(from.getGroupId())
        .setGroupSequence(ifSet(from.getGroupSequence(), UnsignedInteger::longValue))
        .setReplyToGroupId(from.getReplyToGroupId());
  }

  private static AmqpMessageId idOf(Object id, String path) {
    if (id instanceof String text) {
      return new AmqpMessageId(text);
    }
    throw refusal(
        path,
        "Azure's SDKs send an id only as a String, but found " + id.getClass().getSimpleName());
  }

  private static Map<String, @Nullable Object> byName(Map<Symbol, Object> annotations) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    annotations.forEach((key, value) -> named.put(key.toString(), value));
    return named;
  }

  /** Converts a field of a section, any of which may be absent. */
  static <A, B> @Nullable B ifSet(@Nullable A field, Function<A, B> conversion) {
    return field == null ? null : conversion.apply(field);
  }

  private static MapperException refusal(String path, String reason) {
    return new EncodeException(reason).inField(path);
  }
}
