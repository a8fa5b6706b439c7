package dev.amqpmapper.stream;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.collect.KeyTypes;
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
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the values that an untyped read gives. */
final class ValueWriter {
  private ValueWriter() {}

  static void write(
      AmqpWriter writer,
      @Nullable Object value,
      BiConsumer<AmqpWriter, @Nullable Object> contents) {
    if (value == null) {
      writer.writeNull();
      return;
    }
    AmqpType type = AmqpType.of(value);
    if (type == null) {
      throw new EncodeException(
          value.getClass().getName() + " is not an AMQP value; write it with an AmqpMapper");
    }
    switch (type) {
      case LIST -> writeAll(writer.beginList(), (List<?>) value, contents).endList();
      case MAP -> writeMap(writer, (Map<?, ?>) value, contents);
      case ARRAY -> writeArray(writer, (AmqpArray) value, contents);
      case DESCRIBED -> {
        var described = (Described) value;
        contents.accept(writer.beginDescribedBy(described.descriptor()), described.value());
        writer.endDescribed();
      }
      default -> writeScalar(writer, type, value);
    }
  }

  private static void writeScalar(AmqpWriter writer, AmqpType type, Object value) {
    switch (type) {
      case BOOLEAN -> writer.writeBoolean((Boolean) value);
      case UBYTE -> writer.writeUbyte(((UnsignedByte) value).intValue());
      case USHORT -> writer.writeUshort(((UnsignedShort) value).intValue());
      case UINT -> writer.writeUint(((UnsignedInt) value).longValue());
      case ULONG -> writer.writeUlong(((UnsignedLong) value).longValue());
      case BYTE -> writer.writeByte((Byte) value);
      case SHORT -> writer.writeShort((Short) value);
      case INT -> writer.writeInt((Integer) value);
      case LONG -> writer.writeLong((Long) value);
      case FLOAT -> writer.writeFloat((Float) value);
      case DOUBLE -> writer.writeDouble((Double) value);
      case DECIMAL32, DECIMAL64, DECIMAL128 -> writer.writeDecimal((Decimal) value);
      case CHAR -> writer.writeChar(((CodePoint) value).value());
      case TIMESTAMP -> writer.writeTimestamp((Instant) value);
      case UUID -> writer.writeUuid((UUID) value);
      case BINARY -> writer.writeBinary(((Binary) value).asByteBuffer());
      case STRING -> writer.writeString((String) value);
      case SYMBOL -> writer.writeSymbol(value.toString());
      default -> throw new AssertionError(type);
    }
  }

  private static AmqpWriter writeAll(
      AmqpWriter writer, List<?> items, BiConsumer<AmqpWriter, @Nullable Object> contents) {
    int index = 0;
    try {
      for (Object item : items) {
        contents.accept(writer, item);
        index++;
      }
    } catch (MapperException e) {
      throw e.atIndex(index);
    }
    return writer;
  }

  private static void writeMap(
      AmqpWriter writer, Map<?, ?> map, BiConsumer<AmqpWriter, @Nullable Object> contents) {
    writer.beginMap();
    boolean distinct = KeyTypes.keysDifferByEquals(map);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      distinct &= key instanceof String || key instanceof Symbol;
      try {
        contents.accept(writer, key);
        contents.accept(writer, entry.getValue());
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

  private static void writeArray(
      AmqpWriter writer, AmqpArray array, BiConsumer<AmqpWriter, @Nullable Object> contents) {
    List<?> elements = array.elements();
    if (!elements.isEmpty() && AmqpType.of(elements.get(0)) == null) {
      writer.beginArray(); // Mapped objects write their own descriptors.
    } else {
      writer.beginArray(array.elementType(), array.descriptors());
    }
    writeAll(writer, elements, contents).endArray();
  }
}
