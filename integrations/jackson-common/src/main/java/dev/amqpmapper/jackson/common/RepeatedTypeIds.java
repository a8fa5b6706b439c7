package dev.amqpmapper.jackson.common;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.WriteCursor;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Jackson writes a name twice for a bean that has a property with the name of its type id. JSON
 * lets that pass, but an AMQP map may not have it. This works on the finished bytes of a map, and
 * only once two of its names have had one hash code, so it costs other objects nothing.
 */
final class RepeatedTypeIds {
  private RepeatedTypeIds() {}

  /**
   * Takes out of the open map each entry that repeats an earlier one whose value is a string, as a
   * type id is. A repeated key with no string among its values is left for the writer to refuse.
   */
  static void drop(AmqpWriter writer) {
    WriteCursor cursor = Insides.cursorOf(writer);
    AmqpOutput out = cursor.out;
    byte[] bytes = out.bytes;
    Map<ByteBuffer, ByteBuffer> seen = new HashMap<>();
    int at = out.contentStart(cursor.requireOpen(Kind.MAP));
    while (at < out.position) {
      ByteBuffer key = valueAt(bytes, at);
      ByteBuffer value = valueAt(bytes, key.limit());
      ByteBuffer earlier = seen.putIfAbsent(key, value);
      int end = value.limit();
      if (earlier == null || !(isString(earlier) || isString(value))) {
        at = end;
      } else if (earlier.equals(value)) {
        System.arraycopy(bytes, end, bytes, at, out.position - end);
        out.position -= end - at;
        cursor.count -= 2;
      } else {
        throw new EncodeException(
            "Duplicate map key "
                + show(key)
                + ", with the values "
                + show(earlier)
                + " and "
                + show(value)
                + ". If one is a type id, give the other another name, or have it serve as the id"
                + " with @JsonTypeInfo(include = EXISTING_PROPERTY)");
      }
    }
  }

  /** Returns whether an object's source is one whose names Jackson takes from properties. */
  static boolean isBean(@Nullable Object source) {
    return source != null && !(source instanceof Map);
  }

  private static ByteBuffer valueAt(byte[] bytes, int at) {
    return ByteBuffer.wrap(bytes, at, Codes.endOfValue(bytes, at) - at);
  }

  private static boolean isString(ByteBuffer value) {
    return reader(value).peek() == AmqpType.STRING;
  }

  private static String show(ByteBuffer value) {
    AmqpReader in = reader(value);
    return switch (in.peek()) {
      case LIST, MAP, ARRAY, DESCRIBED, BINARY -> in.peek().toString();
      default -> Excerpt.of(in.readValue());
    };
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
  private static AmqpReader reader(ByteBuffer value) {
    return AmqpReader.of(value.array(), value.position(), value.remaining());
  }
}
