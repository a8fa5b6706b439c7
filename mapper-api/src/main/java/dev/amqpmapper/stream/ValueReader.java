package dev.amqpmapper.stream;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ElementConstructor;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Builds the value that an untyped read gives. The depth limit bounds the recursion, and the
 * methods that recurse do little else, so that their frames fit a small stack.
 */
final class ValueReader {
  /** A key that is read again costs no allocation, and knows its hash code. */
  private static final KeyCache KEYS = new KeyCache();

  private ValueReader() {}

  static @Nullable Object read(AmqpReader reader, AmqpReader.@Nullable Resolver resolver) {
    int code = reader.cursor.code();
    return switch (code) {
      case Codes.LIST0, Codes.LIST8, Codes.LIST32 -> readList(reader, resolver);
      case Codes.MAP8, Codes.MAP32 -> readMap(reader, resolver);
      case Codes.ARRAY8, Codes.ARRAY32 -> readArray(reader, resolver);
      case Codes.DESCRIBED -> readDescribed(reader, resolver);
      default -> readCommonScalar(reader, code);
    };
  }

  /** Takes these from the cursor, since the typed methods would look at the code again. */
  private static @Nullable Object readCommonScalar(AmqpReader reader, int code) {
    ReadCursor in = reader.cursor;
    return switch (code) {
      case Codes.STR8 -> TextReader.readText(in, Codes.STR8);
      case Codes.SMALLINT -> (int) in.buffer[in.take(1)];
      case Codes.INT -> BigEndian.getInt(in.buffer, in.take(Integer.BYTES));
      case Codes.SMALLLONG -> (long) in.buffer[in.take(1)];
      case Codes.LONG -> BigEndian.getLong(in.buffer, in.take(Long.BYTES));
      case Codes.DOUBLE ->
          Double.longBitsToDouble(BigEndian.getLong(in.buffer, in.take(Long.BYTES)));
      case Codes.TRUE, Codes.FALSE -> {
        in.take(0);
        yield code == Codes.TRUE;
      }
      default -> readScalar(reader, code);
    };
  }

  private static @Nullable Object readScalar(AmqpReader reader, int code) {
    return switch (reader.cursor.typeOf(code)) {
      case NULL -> {
        reader.cursor.take(0);
        yield null;
      }
      case BOOLEAN -> reader.readBoolean();
      case UBYTE -> UnsignedByte.of(reader.readUbyte());
      case USHORT -> UnsignedShort.of(reader.readUshort());
      case UINT -> UnsignedInt.of(reader.readUint());
      case ULONG -> UnsignedLong.ofBits(reader.readUlong());
      case BYTE -> reader.readByte();
      case SHORT -> reader.readShort();
      case FLOAT -> reader.readFloat();
      case DECIMAL32 -> reader.readDecimal32();
      case DECIMAL64 -> reader.readDecimal64();
      case DECIMAL128 -> reader.readDecimal128();
      case CHAR -> CodePoint.of(reader.readChar());
      case TIMESTAMP -> Instant.ofEpochMilli(reader.readTimestamp());
      case UUID -> reader.readUuid();
      case BINARY -> {
        int at = reader.cursor.takeSized(code);
        yield Binary.of(reader.cursor.buffer, at, reader.cursor.position - at);
      }
      case STRING -> reader.readString();
      case SYMBOL -> symbolOrString(reader.readSymbol());
      default -> throw new AssertionError(code);
    };
  }

  /** A symbol that holds UTF-8 reads as a string, since a {@link Symbol} is ASCII. */
  private static Object symbolOrString(String text) {
    return Ascii.is(text) ? Symbol.of(text) : text;
  }

  private static List<@Nullable Object> readList(
      AmqpReader reader, AmqpReader.@Nullable Resolver resolver) {
    reader.beginList();
    List<@Nullable Object> items = readRest(reader, resolver);
    reader.endList();
    return items;
  }

  private static List<@Nullable Object> readRest(
      AmqpReader reader, AmqpReader.@Nullable Resolver resolver) {
    int count = reader.cursor.remaining;
    var items = new FrozenList.Builder(count);
    int index = 0;
    try {
      for (; index < count; index++) {
        items.add(read(reader, resolver));
      }
    } catch (MapperException e) {
      throw e.atIndex(index);
    }
    return items.build();
  }

  private static Map<@Nullable Object, @Nullable Object> readMap(
      AmqpReader reader, AmqpReader.@Nullable Resolver resolver) {
    int entries = reader.beginMap();
    var map = new OrderedMap.Builder<@Nullable Object, @Nullable Object>(entries);
    for (int i = 0; i < entries; i++) {
      long offset = reader.offset();
      Object key =
          reader.cursor.isAtLikelyName(entries) ? reader.readKey(KEYS) : read(reader, resolver);
      Object value;
      try {
        value = read(reader, resolver);
      } catch (MapperException e) {
        throw e.atKey(key);
      }
      if (!map.add(key, value, offset)) {
        throw OrderedMap.duplicateKey(key, offset);
      }
    }
    reader.endMap();
    return map.build();
  }

  private static AmqpArray readArray(AmqpReader reader, AmqpReader.@Nullable Resolver resolver) {
    reader.beginArray();
    ElementConstructor constructor = reader.cursor.constructor();
    List<?> elements =
        resolver == null || constructor.descriptors().isEmpty()
            ? null
            : readResolved(reader, resolver);
    if (elements == null) {
      ContainerReader.unwrapElements(reader.cursor);
      elements = readRest(reader, resolver);
    }
    return endArray(reader, constructor, elements);
  }

  private static AmqpArray endArray(
      AmqpReader reader, ElementConstructor constructor, List<?> elements) {
    reader.endArray();
    AmqpType type = reader.cursor.typeOf(constructor.code());
    if (type == AmqpType.SYMBOL && elements.stream().anyMatch(String.class::isInstance)) {
      return AmqpArray.of(
          AmqpType.STRING,
          constructor.descriptors(),
          elements.stream().map(String::valueOf).toList());
    }
    return AmqpArray.of(type, constructor.descriptors(), elements);
  }

  /**
   * Returns the elements as the resolver reads them, or null if it does not know their descriptor.
   * Elements are all of one class, so if it leaves one as a {@link Described}, it has none of them.
   */
  private static @Nullable List<?> readResolved(AmqpReader reader, AmqpReader.Resolver resolver) {
    Object descriptor = reader.usualForm(reader.elementDescriptors().get(0));
    int start = reader.cursor.position;
    int count = reader.cursor.remaining;
    List<Object> elements = new ArrayList<>();
    Object element = null;
    try {
      while (reader.cursor.remaining != 0 && !(element instanceof Described)) {
        element = resolver.read(descriptor, reader);
        if (element == null) {
          return null;
        }
        elements.add(element);
      }
    } catch (MapperException e) {
      throw e.atIndex(elements.size());
    }
    return element instanceof Described ? readAgain(reader, start, count) : elements;
  }

  private static List<?> readAgain(AmqpReader reader, int start, int count) {
    reader.cursor.position = start;
    reader.cursor.remaining = count;
    ContainerReader.unwrapElements(reader.cursor);
    return readRest(reader, null);
  }

  private static Object readDescribed(AmqpReader reader, AmqpReader.@Nullable Resolver resolver) {
    Object resolved = resolver == null ? null : resolver.read(reader.peekDescriptor(), reader);
    if (resolved != null) {
      return resolved;
    }
    Object descriptor;
    if (reader.cursor.element == ReadCursor.NO_ARRAY) {
      ContainerReader.stepToDescriptor(reader.cursor);
      descriptor = read(reader, null);
    } else {
      descriptor = reader.beginDescribed();
    }
    Object value = read(reader, resolver);
    reader.endDescribed();
    return Described.of(descriptor, value);
  }
}
