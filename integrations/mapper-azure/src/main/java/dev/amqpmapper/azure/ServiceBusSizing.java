package dev.amqpmapper.azure;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Decimal128;
import org.apache.qpid.proton.amqp.Decimal64;
import org.apache.qpid.proton.amqp.DescribedType;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnsignedByte;
import org.apache.qpid.proton.amqp.UnsignedLong;
import org.apache.qpid.proton.amqp.UnsignedShort;
import org.apache.qpid.proton.amqp.messaging.AmqpSequence;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.amqp.messaging.Section;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Makes the Service Bus SDK's estimate of a message large enough for its {@link SendBuffer}. Left
 * alone, the SDK throws on a described value, and counts too little for many others: nothing for a
 * null or a type code, and two bytes for a character that takes three.
 */
final class ServiceBusSizing {
  /** What the SDK counts for the size and count of a list, map or array. */
  private static final int CONTAINER_HEAD = 8;

  private ServiceBusSizing() {}

  /** Replaces values in a message with {@link Padded} ones, which encode to the same bytes. */
  static void prepare(Message message) {
    int size = SendBuffer.sizeOf(message);
    for (Map<?, Object> map : SendBuffer.countedMaps(message)) {
      map.replaceAll((key, value) -> countable(value));
    }
    int maps = SendBuffer.countMaps(message, ServiceBusSizing::estimate);

    Section section = message.getBody();
    if (section instanceof Data data) {
      SendBuffer.require(maps + data.getValue().getLength(), size);
    } else if (section instanceof AmqpSequence sequence) {
      List<?> list = (List<?>) requireNonNull(body(sequence.getValue(), maps, size));
      message.setBody(new AmqpSequence(list));
    } else {
      message.setBody(new AmqpValue(body(((AmqpValue) section).getValue(), maps, size)));
    }
  }

  private static @Nullable Object body(@Nullable Object value, int maps, int size) {
    if (value instanceof DescribedType described) {
      return Padded.described(described, size);
    }
    Object body = countable(value);
    int estimate = maps + estimate(body);
    if (SendBuffer.holds(estimate, size)) {
      return body;
    } else if (body instanceof List<?> list) {
      return Padded.list(list, size - estimate);
    } else if (body instanceof Map<?, ?> map) {
      return Padded.map(map, size - estimate);
    }
    throw SendBuffer.tooSmall(estimate, size);
  }

  /** Returns a value in which each outermost described value counts as its true size. */
  private static @Nullable Object countable(@Nullable Object value) {
    if (value instanceof DescribedType described) {
      return Padded.described(described, SendBuffer.sizeOfValue(described));
    } else if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>(list.size());
      list.forEach(element -> copy.add(countable(element)));
      return copy;
    } else if (value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, element) -> copy.put(countable(key), countable(element)));
      return copy;
    } else if (value instanceof Object[] array) {
      @Nullable Object[] copy = array.clone();
      for (int i = 0; i < copy.length; i++) {
        copy[i] = countable(copy[i]);
      }
      return copy;
    }
    return value;
  }

  /** Counts a value as the SDK does. */
  private static int estimate(@Nullable Object value) {
    if (value == null) {
      return 0;
    } else if (value instanceof Map<?, ?> map) {
      return CONTAINER_HEAD + estimateAll(map.keySet()) + estimateAll(map.values());
    } else if (value instanceof Iterable<?> elements) {
      return CONTAINER_HEAD + estimateAll(elements);
    } else if (value.getClass().isArray()) {
      int sum = CONTAINER_HEAD;
      for (int i = Array.getLength(value) - 1; i >= 0; i--) {
        sum += estimate(Array.get(value, i));
      }
      return sum;
    } else if (value instanceof Binary binary) {
      return binary.getLength();
    } else if (value instanceof String || value instanceof Symbol) {
      return 2 * value.toString().length();
    }
    return widthOf(value);
  }

  private static int estimateAll(Iterable<?> values) {
    int sum = 0;
    for (Object value : values) {
      sum += estimate(value);
    }
    return sum;
  }

  private static int widthOf(Object value) {
    if (value instanceof Boolean || value instanceof Byte || value instanceof UnsignedByte) {
      return 1;
    } else if (value instanceof Short || value instanceof UnsignedShort) {
      return 2;
    } else if (value instanceof Long
        || value instanceof UnsignedLong
        || value instanceof Double
        || value instanceof Decimal64
        || value instanceof Date) {
      return 8;
    }
    return value instanceof UUID || value instanceof Decimal128 ? 16 : 4;
  }
}
