package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads AMQP's scalars for generated code, as {@link DirectFormat} describes. */
final class DirectReads {
  private DirectReads() {}

  static boolean readBoolean(Source in, byte[] bytes, int at, int limit) {
    int code = at < limit ? bytes[at] : Codes.NULL;
    if (code == Codes.TRUE || code == Codes.FALSE) {
      in.position = at + 1;
      return code == Codes.TRUE;
    }
    boolean wide = in.takes(bytes, at, limit, Codes.BOOLEAN, 1) && (bytes[at + 1] & ~1) == 0;
    return wide ? bytes[at + 1] == 1 : in.declineNumber() != 0;
  }

  static long readInt(Source in, byte[] bytes, int at, int limit) {
    if (in.takes(bytes, at, limit, Codes.SMALLINT, 1)) {
      return bytes[at + 1];
    }
    return in.takes(bytes, at, limit, Codes.INT, 4)
        ? BigEndian.getInt(bytes, at + 1)
        : in.declineNumber();
  }

  static long readOtherInt(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.INT);
  }

  static long readLong(Source in, byte[] bytes, int at, int limit) {
    if (in.takes(bytes, at, limit, Codes.SMALLLONG, 1)) {
      return bytes[at + 1];
    }
    return in.takes(bytes, at, limit, Codes.LONG, 8)
        ? BigEndian.getLong(bytes, at + 1)
        : in.declineNumber();
  }

  static long readOtherLong(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.LONG);
  }

  static long readByte(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.BYTE);
  }

  static long readShort(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.SHORT);
  }

  static long readUbyte(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.UBYTE, 1) ? bytes[at + 1] & 0xff : in.declineNumber();
  }

  static long readOtherUbyte(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.UBYTE);
  }

  static long readUshort(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.USHORT);
  }

  static long readUint(Source in, byte[] bytes, int at, int limit) {
    if (in.takes(bytes, at, limit, Codes.UINT0, 0)) {
      return 0;
    } else if (in.takes(bytes, at, limit, Codes.SMALLUINT, 1)) {
      return bytes[at + 1] & 0xff;
    }
    return in.takes(bytes, at, limit, Codes.UINT, 4)
        ? Integer.toUnsignedLong(BigEndian.getInt(bytes, at + 1))
        : in.declineNumber();
  }

  static long readOtherUint(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.UINT);
  }

  static long readUlong(Source in, byte[] bytes, int at, int limit) {
    return readInteger(in, bytes, at, limit, AmqpType.ULONG);
  }

  /** Reads any encoding of a type, or unless strict, of any integer. The caller tests its range. */
  private static long readInteger(Source in, byte[] bytes, int at, int limit, AmqpType wanted) {
    int code = at < limit ? bytes[at] & 0xff : Codes.NULL;
    AmqpType found = Codes.typeOf(code);
    if (found == null
        || (found != wanted && (in.strict || !found.isInteger()))
        || !in.takes(bytes, at, limit, code, Codes.width(code))) {
      return in.declineNumber();
    }
    long value = Codes.integerAt(bytes, at + 1, code);
    return code == Codes.ULONG && value < 0 ? in.declineNumber() : value;
  }

  static float readFloat(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.FLOAT, 4)
        ? Float.intBitsToFloat(BigEndian.getInt(bytes, at + 1))
        : in.declineNumber();
  }

  static double readDouble(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.DOUBLE, 8)
        ? Double.longBitsToDouble(BigEndian.getLong(bytes, at + 1))
        : in.declineNumber();
  }

  /** JavaScript has one kind of number, so its clients send a whole double as an integer. */
  static double readOtherDouble(Source in, byte[] bytes, int at, int limit) {
    long whole = in.strict ? in.declineNumber() : readInteger(in, bytes, at, limit, AmqpType.LONG);
    return whole == (int) whole ? (double) whole : in.declineNumber();
  }

  /** Reads the commonest scalars for a field of type {@code Object}. */
  static @Nullable Object readAny(Source in, byte[] bytes, int at, int limit) {
    return switch (at < limit ? bytes[at] & 0xff : Codes.NULL) {
      case Codes.STR8 -> readString(in, bytes, at, limit);
      case Codes.SMALLINT, Codes.INT -> Integer.valueOf((int) readInt(in, bytes, at, limit));
      case Codes.SMALLLONG, Codes.LONG -> Long.valueOf(readLong(in, bytes, at, limit));
      case Codes.TRUE, Codes.FALSE -> Boolean.valueOf(readBoolean(in, bytes, at, limit));
      case Codes.DOUBLE -> Double.valueOf(readDouble(in, bytes, at, limit));
      default -> in.decline();
    };
  }

  static long readCodePoint(Source in, byte[] bytes, int at, int limit) {
    int value = in.takes(bytes, at, limit, Codes.CHAR, 4) ? BigEndian.getInt(bytes, at + 1) : -1;
    return Utf8.isScalarValue(value) ? value : in.declineNumber();
  }

  static long readMillis(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.TIMESTAMP, 8)
        ? BigEndian.getLong(bytes, at + 1)
        : in.declineNumber();
  }

  static @Nullable Instant readTimestamp(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.TIMESTAMP, 8)
        ? Instant.ofEpochMilli(BigEndian.getLong(bytes, at + 1))
        : in.decline();
  }

  static @Nullable UUID readUuid(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.UUID, 16)
        ? new UUID(BigEndian.getLong(bytes, at + 1), BigEndian.getLong(bytes, at + 9))
        : in.decline();
  }

  static byte @Nullable [] readBinary(Source in, byte[] bytes, int at, int limit) {
    int from = content(in, bytes, at, limit, Codes.VBIN8);
    return from < 0 ? in.decline() : Arrays.copyOfRange(bytes, from, in.position);
  }

  static @Nullable String readString(Source in, byte[] bytes, int at, int limit) {
    return readShortAscii(in, bytes, at, limit, Codes.STR8);
  }

  static @Nullable String readOtherString(Source in, byte[] bytes, int at, int limit) {
    return readOtherText(in, bytes, at, limit, Codes.STR8);
  }

  static @Nullable String readSymbol(Source in, byte[] bytes, int at, int limit) {
    return readShortAscii(in, bytes, at, limit, Codes.SYM8);
  }

  static @Nullable String readOtherSymbol(Source in, byte[] bytes, int at, int limit) {
    return readOtherText(in, bytes, at, limit, Codes.SYM8);
  }

  private static @Nullable String readShortAscii(
      Source in, byte[] bytes, int at, int limit, int code) {
    return limit - at >= 2 && bytes[at] == (byte) code
        ? in.ascii(bytes, at + 2, bytes[at + 1] & 0xff, limit)
        : in.decline();
  }

  /** Reads text with a size of either width, or unless strict, of the other text type. */
  private static @Nullable String readOtherText(
      Source in, byte[] bytes, int at, int limit, int code) {
    int from = content(in, bytes, at, limit, code);
    if (from < 0 && !in.strict) {
      from = content(in, bytes, at, limit, code == Codes.STR8 ? Codes.SYM8 : Codes.STR8);
    }
    if (from < 0) {
      return in.decline();
    }
    int length = in.position - from;
    return code == Codes.STR8
        ? in.text(bytes, from, length, limit)
        : in.ascii(bytes, from, length, limit);
  }

  /** Returns where the data of a value with a size of either width starts, or declines. */
  private static int content(Source in, byte[] bytes, int at, int limit, int narrowCode) {
    int length = Steps.DECLINED;
    if (in.takes(bytes, at, limit, narrowCode, 1)) {
      length = bytes[at + 1] & 0xff;
    } else if (in.takes(bytes, at, limit, narrowCode | Codes.WIDE, 4)) {
      length = BigEndian.getInt(bytes, at + 1);
    }
    int from = in.position;
    if (length < 0 || length > limit - from) {
      return Steps.DECLINED;
    }
    in.position = from + length;
    return from;
  }

  static @Nullable String readStringElement(Source in, byte[] bytes, int at, int limit) {
    return readSymbolElement(in, bytes, at, limit);
  }

  static @Nullable String readOtherStringElement(Source in, byte[] bytes, int at, int limit) {
    return at < limit ? in.text(bytes, at + 1, bytes[at] & 0xff, limit) : in.decline();
  }

  static @Nullable String readSymbolElement(Source in, byte[] bytes, int at, int limit) {
    return at < limit ? in.ascii(bytes, at + 1, bytes[at] & 0xff, limit) : in.decline();
  }
}
