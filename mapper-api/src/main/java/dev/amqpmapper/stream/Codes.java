package dev.amqpmapper.stream;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The format codes of AMQP 1.0, section 1.6, and what their high four bits say about size. */
@SuppressWarnings(
    "EnumOrdinal") // As the index of a table, which is what an EnumMap does with boxing.
final class Codes {
  static final int DESCRIBED = 0x00;
  static final int NULL = 0x40;
  static final int TRUE = 0x41;
  static final int FALSE = 0x42;
  static final int UINT0 = 0x43;
  static final int ULONG0 = 0x44;
  static final int LIST0 = 0x45;
  static final int UBYTE = 0x50;
  static final int BYTE = 0x51;
  static final int SMALLUINT = 0x52;
  static final int SMALLULONG = 0x53;
  static final int SMALLINT = 0x54;
  static final int SMALLLONG = 0x55;
  static final int BOOLEAN = 0x56;
  static final int USHORT = 0x60;
  static final int SHORT = 0x61;
  static final int UINT = 0x70;
  static final int INT = 0x71;
  static final int FLOAT = 0x72;
  static final int CHAR = 0x73;
  static final int DECIMAL32 = 0x74;
  static final int ULONG = 0x80;
  static final int LONG = 0x81;
  static final int DOUBLE = 0x82;
  static final int TIMESTAMP = 0x83;
  static final int DECIMAL64 = 0x84;
  static final int DECIMAL128 = 0x94;
  static final int UUID = 0x98;
  static final int VBIN8 = 0xa0;
  static final int STR8 = 0xa1;
  static final int SYM8 = 0xa3;
  static final int VBIN32 = 0xb0;
  static final int STR32 = 0xb1;
  static final int SYM32 = 0xb3;
  static final int LIST8 = 0xc0;
  static final int MAP8 = 0xc1;
  static final int LIST32 = 0xd0;
  static final int MAP32 = 0xd1;
  static final int ARRAY8 = 0xe0;
  static final int ARRAY32 = 0xf0;

  /** The bit that turns a code with a one-byte size into the one with a four-byte size. */
  static final int WIDE = 0x10;

  private static final @Nullable AmqpType[] TYPES = new AmqpType[256];
  private static final int[] ELEMENT_CODES = new int[AmqpType.values().length];

  static {
    define(AmqpType.DESCRIBED, DESCRIBED);
    define(AmqpType.NULL, NULL);
    define(AmqpType.BOOLEAN, BOOLEAN, TRUE, FALSE);
    define(AmqpType.UBYTE, UBYTE);
    define(AmqpType.USHORT, USHORT);
    define(AmqpType.UINT, UINT, SMALLUINT, UINT0);
    define(AmqpType.ULONG, ULONG, SMALLULONG, ULONG0);
    define(AmqpType.BYTE, BYTE);
    define(AmqpType.SHORT, SHORT);
    define(AmqpType.INT, INT, SMALLINT);
    define(AmqpType.LONG, LONG, SMALLLONG);
    define(AmqpType.FLOAT, FLOAT);
    define(AmqpType.DOUBLE, DOUBLE);
    define(AmqpType.DECIMAL32, DECIMAL32);
    define(AmqpType.DECIMAL64, DECIMAL64);
    define(AmqpType.DECIMAL128, DECIMAL128);
    define(AmqpType.CHAR, CHAR);
    define(AmqpType.TIMESTAMP, TIMESTAMP);
    define(AmqpType.UUID, UUID);
    define(AmqpType.BINARY, VBIN8, VBIN32);
    define(AmqpType.STRING, STR8, STR32);
    define(AmqpType.SYMBOL, SYM8, SYM32);
    define(AmqpType.LIST, LIST32, LIST8, LIST0);
    define(AmqpType.MAP, MAP32, MAP8);
    define(AmqpType.ARRAY, ARRAY32, ARRAY8);
  }

  private Codes() {}

  private static void define(AmqpType type, int inArrays, int... others) {
    ELEMENT_CODES[type.ordinal()] = inArrays;
    TYPES[inArrays] = type;
    for (int code : others) {
      TYPES[code] = type;
    }
  }

  /** Returns the type that a code encodes, or null if the code is unassigned. */
  static @Nullable AmqpType typeOf(int code) {
    return TYPES[code];
  }

  /**
   * Returns the code with which an array of this type starts out. Numbers and compounds take their
   * full width, because RabbitMQ refuses most compact forms in arrays.
   */
  static int elementCode(AmqpType type) {
    return ELEMENT_CODES[type.ordinal()];
  }

  /** Returns whether a size comes after the code. */
  static boolean isSized(int code) {
    return code >= VBIN8;
  }

  /** Returns the width of a fixed-width value, or of the size in front of any other. */
  static int width(int code) {
    if (isSized(code)) {
      return (code & WIDE) == 0 ? 1 : 4;
    }
    return code < UBYTE ? 0 : 1 << ((code >> 4) - 5);
  }

  /** Returns the unsigned size or count of one or four bytes at an offset. */
  static long size(byte[] bytes, int at, int width) {
    return width == 1 ? bytes[at] & 0xff : Integer.toUnsignedLong(BigEndian.getInt(bytes, at));
  }

  /** Returns the offset after the value that starts at {@code at}, which must be well formed. */
  static int endOfValue(byte[] bytes, int at) {
    int end = at;
    for (int values = 1; values > 0; values--) {
      int code = bytes[end++] & 0xff;
      if (code == DESCRIBED) {
        values += 2;
      } else {
        end += width(code) + (isSized(code) ? (int) size(bytes, end, width(code)) : 0);
      }
    }
    return end;
  }
}
