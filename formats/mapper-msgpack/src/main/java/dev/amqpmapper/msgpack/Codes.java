package dev.amqpmapper.msgpack;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.bytes.BigEndian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first bytes of MessagePack's formats, and what follows each. */
final class Codes {
  static final int FIXMAP = 0x80;
  static final int FIXARRAY = 0x90;
  static final int FIXSTR = 0xa0;
  static final int NIL = 0xc0;
  static final int FALSE = 0xc2;
  static final int TRUE = 0xc3;
  static final int BIN8 = 0xc4;
  static final int BIN16 = 0xc5;
  static final int EXT8 = 0xc7;
  static final int EXT16 = 0xc8;
  static final int FLOAT32 = 0xca;
  static final int FLOAT64 = 0xcb;
  static final int UINT8 = 0xcc;
  static final int UINT16 = 0xcd;
  static final int UINT32 = 0xce;
  static final int UINT64 = 0xcf;
  static final int INT8 = 0xd0;
  static final int INT16 = 0xd1;
  static final int INT32 = 0xd2;
  static final int INT64 = 0xd3;
  static final int FIXEXT1 = 0xd4;
  static final int STR8 = 0xd9;
  static final int STR16 = 0xda;
  static final int ARRAY16 = 0xdc;
  static final int MAP16 = 0xde;
  static final int NEGATIVE_FIXINT = 0xe0;

  static final int MAX_FIX_COUNT = 15;
  static final int MAX_FIX_LENGTH = 31;

  private static final @Nullable MessagePackType[] TYPES = new MessagePackType[256];
  private static final byte[] WIDTHS = new byte[256];

  static {
    Arrays.fill(TYPES, 0, FIXMAP, MessagePackType.INTEGER);
    Arrays.fill(TYPES, FIXMAP, FIXARRAY, MessagePackType.MAP);
    Arrays.fill(TYPES, FIXARRAY, FIXSTR, MessagePackType.ARRAY);
    Arrays.fill(TYPES, FIXSTR, NIL, MessagePackType.STRING);
    Arrays.fill(TYPES, NEGATIVE_FIXINT, 256, MessagePackType.INTEGER);
    define(NIL, MessagePackType.NIL, 0);
    define(FALSE, MessagePackType.BOOLEAN, 0, 0);
    define(BIN8, MessagePackType.BINARY, 1, 2, 4);
    define(EXT8, MessagePackType.EXTENSION, 1, 2, 4);
    define(FLOAT32, MessagePackType.FLOAT, 4, 8);
    define(UINT8, MessagePackType.INTEGER, 1, 2, 4, 8, 1, 2, 4, 8);
    define(FIXEXT1, MessagePackType.EXTENSION, 0, 0, 0, 0, 0);
    define(STR8, MessagePackType.STRING, 1, 2, 4);
    define(ARRAY16, MessagePackType.ARRAY, 2, 4);
    define(MAP16, MessagePackType.MAP, 2, 4);
  }

  private Codes() {}

  private static void define(int first, MessagePackType type, int... widths) {
    for (int i = 0; i < widths.length; i++) {
      TYPES[first + i] = type;
      WIDTHS[first + i] = (byte) widths[i];
    }
  }

  /** Returns the type of a code, or null for the one that is never used. */
  static @Nullable MessagePackType typeOf(int code) {
    return TYPES[code];
  }

  /** Returns how many bytes after a code hold its number, length or count. */
  static int width(int code) {
    return WIDTHS[code];
  }

  /** Returns the length or count of the string, binary, extension, array or map at an index. */
  static long size(byte[] bytes, int at) {
    int code = bytes[at] & 0xff;
    if (code < NIL) {
      return code & (code < FIXSTR ? MAX_FIX_COUNT : MAX_FIX_LENGTH);
    }
    return switch (width(code)) {
      case 0 -> 1L << (code - FIXEXT1);
      case 1 -> bytes[at + 1] & 0xff;
      case 2 -> BigEndian.getShort(bytes, at + 1) & 0xffff;
      default -> Integer.toUnsignedLong(BigEndian.getInt(bytes, at + 1));
    };
  }

  /** Returns how many bytes the value at an index has, apart from any values inside it. */
  static long ownLength(byte[] bytes, int at) {
    int code = bytes[at] & 0xff;
    return 1
        + width(code)
        + switch (requireNonNull(typeOf(code))) {
          case STRING, BINARY -> size(bytes, at);
          case EXTENSION -> 1 + size(bytes, at);
          default -> 0;
        };
  }

  /** Returns how many values lie directly in the one at an index. */
  static long valuesInside(byte[] bytes, int at) {
    MessagePackType type = typeOf(bytes[at] & 0xff);
    return type == MessagePackType.ARRAY
        ? size(bytes, at)
        : type == MessagePackType.MAP ? 2 * size(bytes, at) : 0;
  }

  /** Returns the index after the value at an index, in bytes that are known to be sound. */
  static int endOf(byte[] bytes, int from) {
    int at = from;
    for (long pending = 1; pending > 0; pending--) {
      pending += valuesInside(bytes, at);
      at += (int) ownLength(bytes, at);
    }
    return at;
  }

  /** Returns the 64 bits of an integer, given the index after its code. */
  static long integerAt(byte[] bytes, int at, int code) {
    return switch (code) {
      case UINT8 -> bytes[at] & 0xff;
      case UINT16 -> BigEndian.getShort(bytes, at) & 0xffff;
      case UINT32 -> Integer.toUnsignedLong(BigEndian.getInt(bytes, at));
      case INT8 -> bytes[at];
      case INT16 -> BigEndian.getShort(bytes, at);
      case INT32 -> BigEndian.getInt(bytes, at);
      case UINT64, INT64 -> BigEndian.getLong(bytes, at);
      default -> (byte) code;
    };
  }
}
