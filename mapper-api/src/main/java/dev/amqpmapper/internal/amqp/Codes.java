package dev.amqpmapper.internal.amqp;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The format codes of AMQP 1.0, section 1.6, and what their high four bits say about size. */
@SuppressWarnings(
    "EnumOrdinal") // As the index of a table, which is what an EnumMap does with boxing.
public final class Codes {
  public static final int DESCRIBED = 0x00;
  public static final int NULL = 0x40;
  public static final int TRUE = 0x41;
  public static final int FALSE = 0x42;
  public static final int UINT0 = 0x43;
  public static final int ULONG0 = 0x44;
  public static final int LIST0 = 0x45;
  public static final int UBYTE = 0x50;
  public static final int BYTE = 0x51;
  public static final int SMALLUINT = 0x52;
  public static final int SMALLULONG = 0x53;
  public static final int SMALLINT = 0x54;
  public static final int SMALLLONG = 0x55;
  public static final int BOOLEAN = 0x56;
  public static final int USHORT = 0x60;
  public static final int SHORT = 0x61;
  public static final int UINT = 0x70;
  public static final int INT = 0x71;
  public static final int FLOAT = 0x72;
  public static final int CHAR = 0x73;
  public static final int DECIMAL32 = 0x74;
  public static final int ULONG = 0x80;
  public static final int LONG = 0x81;
  public static final int DOUBLE = 0x82;
  public static final int TIMESTAMP = 0x83;
  public static final int DECIMAL64 = 0x84;
  public static final int DECIMAL128 = 0x94;
  public static final int UUID = 0x98;
  public static final int VBIN8 = 0xa0;
  public static final int STR8 = 0xa1;
  public static final int SYM8 = 0xa3;
  public static final int VBIN32 = 0xb0;
  public static final int STR32 = 0xb1;
  public static final int SYM32 = 0xb3;
  public static final int LIST8 = 0xc0;
  public static final int MAP8 = 0xc1;
  public static final int LIST32 = 0xd0;
  public static final int MAP32 = 0xd1;
  public static final int ARRAY8 = 0xe0;
  public static final int ARRAY32 = 0xf0;

  /** The bit that turns a code with a one-byte size into the one with a four-byte size. */
  public static final int WIDE = 0x10;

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
  public static @Nullable AmqpType typeOf(int code) {
    return TYPES[code];
  }

  /**
   * Returns the code with which an array of this type starts out. Numbers and compounds take their
   * full width, because RabbitMQ refuses most compact forms in arrays.
   */
  public static int elementCode(AmqpType type) {
    return ELEMENT_CODES[type.ordinal()];
  }

  /** Returns whether a size comes after the code. */
  public static boolean isSized(int code) {
    return code >= VBIN8;
  }

  /** Returns the width of a fixed-width value, or of the size in front of any other. */
  public static int width(int code) {
    if (isSized(code)) {
      return (code & WIDE) == 0 ? 1 : 4;
    }
    return code < UBYTE ? 0 : 1 << ((code >> 4) - 5);
  }

  /** Returns the unsigned size or count of one or four bytes at an offset. */
  public static long size(byte[] bytes, int at, int width) {
    return width == 1 ? bytes[at] & 0xff : Integer.toUnsignedLong(BigEndian.getInt(bytes, at));
  }

  /** Returns the integer whose data is at an index; for a ulong, its 64 bits. */
  public static long integerAt(byte[] bytes, int at, int code) {
    return switch (code) {
      case UINT0, ULONG0 -> 0;
      case UBYTE, SMALLUINT, SMALLULONG -> bytes[at] & 0xff;
      case BYTE, SMALLINT, SMALLLONG -> bytes[at];
      case USHORT -> BigEndian.getShort(bytes, at) & 0xffff;
      case SHORT -> BigEndian.getShort(bytes, at);
      case UINT -> Integer.toUnsignedLong(BigEndian.getInt(bytes, at));
      case INT -> BigEndian.getInt(bytes, at);
      default -> BigEndian.getLong(bytes, at);
    };
  }

  /** Returns the offset after the value that starts at {@code at}, which must be well formed. */
  public static int endOfValue(byte[] bytes, int at) {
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
