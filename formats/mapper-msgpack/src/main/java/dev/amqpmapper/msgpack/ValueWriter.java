package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a plain value by its class. */
final class ValueWriter {
  private ValueWriter() {}

  static void write(MessagePackWriter out, @Nullable Object value) {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Collection<?> items) {
      writeArray(out, items);
    } else if (value instanceof Map<?, ?> entries) {
      writeMap(out, entries);
    } else {
      writeScalar(out, value);
    }
  }

  private static void writeScalar(MessagePackWriter out, Object value) {
    if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Double number) {
      out.writeDouble(number);
    } else if (value instanceof Float number) {
      out.writeFloat(number);
    } else if (value instanceof UnsignedLong number) {
      out.writeUlong(number.longValue());
    } else if (value instanceof BigInteger number) {
      out.writeBigInteger(number);
    } else if (value instanceof Number number && isInteger(number)) {
      out.writeLong(number.longValue());
    } else if (value instanceof Binary binary) {
      out.writeBinary(binary.toByteArray());
    } else if (value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else if (value instanceof Instant time) {
      out.writeTimestamp(time);
    } else if (value instanceof Extension extension) {
      out.writeExtension(extension);
    } else if (value instanceof RawString raw) {
      out.writeStringBytes(raw.bytes().toByteArray());
    } else {
      throw new EncodeException(
          value.getClass().getName() + " is not a MessagePack value; write it with a mapper");
    }
  }

  private static boolean isInteger(Number number) {
    AmqpType type = AmqpType.of(number);
    return type != null && type.isInteger();
  }

  private static void writeArray(MessagePackWriter out, Collection<?> items) {
    out.beginArray(items.size());
    int index = 0;
    for (Object item : items) {
      try {
        write(out, item);
      } catch (MapperException e) {
        throw e.atIndex(index);
      }
      index++;
    }
    if (items instanceof Set) {
      out.endSet();
    } else {
      out.endArray();
    }
  }

  private static void writeMap(MessagePackWriter out, Map<?, ?> entries) {
    out.beginMap(entries.size());
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      try {
        write(out, entry.getKey());
        write(out, entry.getValue());
      } catch (MapperException e) {
        throw e.atKey(entry.getKey());
      }
    }
    out.endMap();
  }
}
