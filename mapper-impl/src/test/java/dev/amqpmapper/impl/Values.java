package dev.amqpmapper.impl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes random untyped values, leaning towards the edges at which encodings change. */
public final class Values {
  private static final long[] EDGES = {
    0,
    1,
    -1,
    127,
    128,
    -128,
    -129,
    255,
    256,
    65_535,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    1L << 32,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };
  private static final int[] LENGTHS = {
    0, 1, 2, 3, 7, 8, 9, 15, 16, 17, 31, 33, 64, 65, 85, 127, 253, 254, 255, 256, 257, 600
  };
  private static final int[] CHARACTERS = {
    0, '?', 0x7f, 0x80, 0xe9, 0xff, 0x100, 0x13f, 0x7ff, 0x800, 0xfeff, 0xfffd, 0xffff, 0x1f600,
    0x10ffff
  };

  private final Random random;

  public Values(long seed) {
    random = new Random(seed);
  }

  /** Returns a value of any type, with containers up to this deep. */
  public Object any(int depth) {
    return of(anyType(depth), depth);
  }

  private AmqpType anyType(int depth) {
    List<AmqpType> types = List.of(AmqpType.values());
    int scalars = types.indexOf(AmqpType.LIST);
    return types.get(
        depth > 0 && random.nextBoolean()
            ? random.nextInt(scalars, types.size())
            : random.nextInt(scalars));
  }

  public Object of(AmqpType type, int depth) {
    long bits = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextLong();
    return switch (type) {
      case NULL -> null;
      case BOOLEAN -> random.nextBoolean();
      case UBYTE -> UnsignedByte.of((int) bits & 0xff);
      case USHORT -> UnsignedShort.of((int) bits & 0xffff);
      case UINT -> UnsignedInt.of(bits & 0xffff_ffffL);
      case ULONG -> UnsignedLong.ofBits(bits);
      case BYTE -> (byte) bits;
      case SHORT -> (short) bits;
      case INT -> (int) bits;
      case LONG -> bits;
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
      case DECIMAL32 -> Decimal32.ofBits((int) bits);
      case DECIMAL64 -> Decimal64.ofBits(bits);
      case DECIMAL128 -> Decimal128.ofBits(bits, random.nextLong());
      case CHAR -> CodePoint.of(character(2));
      case TIMESTAMP -> Instant.ofEpochMilli(bits);
      case UUID -> new UUID(bits, random.nextLong());
      case BINARY -> Binary.of(text(9).getBytes(ISO_8859_1));
      case STRING -> text(random.nextInt(3) * 8);
      case SYMBOL -> Symbol.of(text(0));
      case LIST -> Stream.generate(() -> any(depth - 1)).limit(random.nextInt(5)).toList();
      case MAP -> anyMap(depth);
      case ARRAY -> anyArray(depth);
      case DESCRIBED -> Described.of(descriptor(), any(depth - 1));
    };
  }

  private Object descriptor() {
    return random.nextBoolean()
        ? UnsignedLong.of(0x1000 + random.nextInt(9))
        : Symbol.of("example:" + random.nextInt(9));
  }

  private Map<Object, Object> anyMap(int depth) {
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      entries.put(any(depth - 2), any(depth - 1));
    }
    return entries;
  }

  private AmqpArray anyArray(int depth) {
    AmqpType type = anyType(depth - 1);
    if (type == AmqpType.DESCRIBED) {
      return anyArray(depth);
    }
    int descriptors = Math.max(0, random.nextInt(8) - 5);
    return AmqpArray.of(
        type,
        Stream.generate(this::descriptor).limit(descriptors).toList(),
        Stream.generate(() -> of(type, depth - 1)).limit(random.nextInt(4)).toList());
  }

  /** Returns text in which one character in {@code rarity} is unusual; none for 0. */
  private String text(int rarity) {
    int length =
        random.nextInt(3) == 0 ? LENGTHS[random.nextInt(LENGTHS.length)] : random.nextInt(12);
    return new String(
        IntStream.generate(() -> character(rarity)).limit(length).toArray(), 0, length);
  }

  private int character(int rarity) {
    return rarity > 0 && random.nextInt(rarity) == 0
        ? CHARACTERS[random.nextInt(CHARACTERS.length)]
        : random.nextInt(' ', 0x7f);
  }
}
