package dev.amqpmapper.stream;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.time.Instant;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the values that an untyped read gives. The depth limit bounds the recursion. */
final class ValueWriter {
  private ValueWriter() {}

  /**
   * Writes a value; {@code others} takes the objects that are no AMQP values, which are else an
   * error.
   */
  static void write(
      AmqpWriter writer, @Nullable Object value, @Nullable BiConsumer<AmqpWriter, Object> others) {
    if (value == null) {
      writer.writeNull();
      return;
    }
    if (writeCommonScalar(writer, value)) {
      return;
    }
    // Classes before interfaces, which take far longer to test for.
    AmqpType type =
        value instanceof AbstractMap
            ? AmqpType.MAP
            : value instanceof AbstractList ? AmqpType.LIST : AmqpType.of(value);
    if (type == null || (others != null && isUsersContainer(type, value.getClass()))) {
      handOver(writer, value, others);
    } else if (type == AmqpType.MAP) {
      writeMap(writer, (Map<?, ?>) value, others);
    } else if (type == AmqpType.LIST) {
      writeAll(writer.beginList(), (List<?>) value, others).endList();
    } else if (value instanceof AmqpArray array) {
      writeAll(beginArray(writer, array), array.elements(), others).endArray();
    } else if (value instanceof Described described) {
      write(writer.beginDescribedBy(described.descriptor()), described.value(), others);
      writer.endDescribed();
    } else {
      writeScalar(writer, type, value);
    }
  }

  private static boolean writeCommonScalar(AmqpWriter writer, Object value) {
    if (value instanceof String text) {
      writer.writeString(text);
    } else if (value instanceof Integer number) {
      writer.writeInt(number);
    } else if (value instanceof Long number) {
      writer.writeLong(number);
    } else if (value instanceof Boolean flag) {
      writer.writeBoolean(flag);
    } else if (value instanceof Double number) {
      writer.writeDouble(number);
    } else {
      return false;
    }
    return true;
  }

  private static boolean isUsersContainer(AmqpType type, Class<?> actual) {
    return (type == AmqpType.MAP || type == AmqpType.LIST)
        && actual.getClassLoader() != null
        && actual != OrderedMap.class
        && actual != FrozenList.class;
  }

  private static void handOver(
      AmqpWriter writer, Object value, @Nullable BiConsumer<AmqpWriter, Object> others) {
    if (others == null) {
      throw new EncodeException(
          value.getClass().getTypeName() + " is not an AMQP value; write it with an AmqpMapper");
    }
    others.accept(writer, value);
  }

  private static void writeScalar(AmqpWriter writer, AmqpType type, Object value) {
    switch (type) {
      case UBYTE -> writer.writeUbyte(((UnsignedByte) value).intValue());
      case USHORT -> writer.writeUshort(((UnsignedShort) value).intValue());
      case UINT -> writer.writeUint(((UnsignedInt) value).longValue());
      case ULONG -> writer.writeUlong(((UnsignedLong) value).longValue());
      case BYTE -> writer.writeByte((Byte) value);
      case SHORT -> writer.writeShort((Short) value);
      case FLOAT -> writer.writeFloat((Float) value);
      case DECIMAL32, DECIMAL64, DECIMAL128 -> writer.writeDecimal((Decimal) value);
      case CHAR -> writer.writeChar(((CodePoint) value).value());
      case TIMESTAMP -> writer.writeTimestamp((Instant) value);
      case UUID -> writer.writeUuid((UUID) value);
      case BINARY -> writer.writeBinary(((Binary) value).asByteBuffer());
      case SYMBOL -> writer.writeSymbol(value.toString());
      default -> throw new AssertionError(type);
    }
  }

  private static AmqpWriter writeAll(
      AmqpWriter writer, List<?> items, @Nullable BiConsumer<AmqpWriter, Object> others) {
    int index = 0;
    try {
      for (Object item : items) {
        write(writer, item, others);
        index++;
      }
    } catch (MapperException e) {
      throw e.atIndex(index);
    }
    return writer;
  }

  private static void writeMap(
      AmqpWriter writer, Map<?, ?> map, @Nullable BiConsumer<AmqpWriter, Object> others) {
    writer.beginMap();
    boolean distinct = KeyTypes.keysDifferByEquals(map);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      try {
        if (key instanceof String text) {
          writer.writeString(text);
        } else {
          distinct &= key instanceof Symbol;
          write(writer, key, others);
        }
        write(writer, entry.getValue(), others);
      } catch (MapperException e) {
        throw e.atKey(key);
      }
    }
    if (distinct) {
      writer.endMapOfDistinctKeys();
    } else {
      writer.endMap();
    }
  }

  private static AmqpWriter beginArray(AmqpWriter writer, AmqpArray array) {
    List<?> elements = array.elements();
    boolean mappedObjects = !elements.isEmpty() && AmqpType.of(elements.get(0)) == null;
    // Mapped objects write their own descriptors.
    return mappedObjects
        ? writer.beginArray()
        : writer.beginArray(array.elementType(), array.descriptors());
  }
}
