package dev.amqpmapper.azure;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.codec.DroppingWritableBuffer;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * The buffer that an SDK encodes a message into. Its size is the SDK's estimate of the body, the
 * annotations and the application properties, plus 512 bytes for everything else. When that is too
 * little, a send fails as if the message were over the service's limit, however small it is.
 */
final class SendBuffer {
  /** The SDK adds empty sections and default fields, and Proton-J asks for room it does not use. */
  private static final int OVERHEAD = 64;

  private static final int SPARE = 512 - OVERHEAD;

  /** The bytes that begin an amqp-value section. */
  private static final int SECTION_HEAD = 3;

  private SendBuffer() {}

  /** Returns whether a message of this size fits, when the SDK arrives at this estimate. */
  static boolean holds(int estimate, int size) {
    return size - estimate <= SPARE;
  }

  static void require(int estimate, int size) {
    if (!holds(estimate, size)) {
      throw tooSmall(estimate, size);
    }
  }

  static EncodeException tooSmall(int estimate, int size) {
    return new EncodeException(
        "The SDK would make room for "
            + (estimate + SPARE)
            + " bytes, but this message takes "
            + size
            + "; shorten its properties, or move what is large into a data body");
  }

  /** Returns the true size of a message, and so finds whatever Proton-J cannot encode. */
  static int sizeOf(Message message) {
    try {
      return message.encode(new DroppingWritableBuffer());
    } catch (RuntimeException e) {
      throw new EncodeException("Proton-J cannot encode this message: " + Excerpt.ofFailure(e), e);
    }
  }

  static int sizeOfValue(@Nullable Object value) {
    Message message = Message.Factory.create();
    message.setBody(new AmqpValue(value));
    return sizeOf(message) - SECTION_HEAD;
  }

  /** Adds up an SDK's estimates of the keys and values in the {@link #countedMaps}. */
  static int countMaps(Message message, ToIntFunction<@Nullable Object> estimate) {
    return countedMaps(message).stream()
        .flatMap(map -> map.entrySet().stream())
        .mapToInt(
            entry -> estimate.applyAsInt(entry.getKey()) + estimate.applyAsInt(entry.getValue()))
        .sum();
  }

  /** Returns the sections, other than the body, that the SDKs count. */
  static List<Map<?, Object>> countedMaps(Message message) {
    List<Map<?, Object>> maps = new ArrayList<>();
    if (message.getDeliveryAnnotations() != null) {
      maps.add(message.getDeliveryAnnotations().getValue());
    }
    if (message.getMessageAnnotations() != null) {
      maps.add(message.getMessageAnnotations().getValue());
    }
    if (message.getApplicationProperties() != null) {
      maps.add(message.getApplicationProperties().getValue());
    }
    return maps;
  }
}
