package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.bytes.Utf8;
import java.time.Instant;
import java.util.UUID;

/** Writes AMQP's scalars for generated code, as {@link DirectFormat} describes. */
final class DirectWrites {
  private DirectWrites() {}

  static int writeBoolean(byte[] bytes, int at, boolean value) {
    return Steps.putCode(bytes, at, value ? Codes.TRUE : Codes.FALSE);
  }

  static int writeByte(byte[] bytes, int at, long value) {
    return Steps.put8(bytes, at, Codes.BYTE, (int) value);
  }

  static int writeUbyte(byte[] bytes, int at, long value) {
    return Steps.put8(bytes, at, Codes.UBYTE, (int) value);
  }

  static int writeShort(byte[] bytes, int at, long value) {
    return Steps.put16(bytes, at, Codes.SHORT, (int) value);
  }

  static int writeUshort(byte[] bytes, int at, long value) {
    return Steps.put16(bytes, at, Codes.USHORT, (int) value);
  }

  static int writeInt(byte[] bytes, int at, long value) {
    return value == (byte) value
        ? Steps.put8(bytes, at, Codes.SMALLINT, (int) value)
        : Steps.put32(bytes, at, Codes.INT, (int) value);
  }

  static int writeLong(byte[] bytes, int at, long value) {
    return value == (byte) value
        ? Steps.put8(bytes, at, Codes.SMALLLONG, (int) value)
        : Steps.put64(bytes, at, Codes.LONG, value);
  }

  static int writeUint(byte[] bytes, int at, long value) {
    if (value > 0xff) {
      return Steps.put32(bytes, at, Codes.UINT, (int) value);
    }
    return value == 0
        ? Steps.putCode(bytes, at, Codes.UINT0)
        : Steps.put8(bytes, at, Codes.SMALLUINT, (int) value);
  }

  static int writeUlong(byte[] bytes, int at, long value) {
    if (value > 0xff) {
      return Steps.put64(bytes, at, Codes.ULONG, value);
    }
    return value == 0
        ? Steps.putCode(bytes, at, Codes.ULONG0)
        : Steps.put8(bytes, at, Codes.SMALLULONG, (int) value);
  }

  static int writeFloat(byte[] bytes, int at, float value) {
    return Steps.put32(bytes, at, Codes.FLOAT, Float.floatToRawIntBits(value));
  }

  static int writeDouble(byte[] bytes, int at, double value) {
    return Steps.put64(bytes, at, Codes.DOUBLE, Double.doubleToRawLongBits(value));
  }

  static int writeCodePoint(Output out, int at, long value) {
    return Utf8.isScalarValue((int) value) && out.hasRoom(at, 5)
        ? Steps.put32(out.bytes, at, Codes.CHAR, (int) value)
        : Steps.DECLINED;
  }

  static int writeMillis(byte[] bytes, int at, long value) {
    return Steps.put64(bytes, at, Codes.TIMESTAMP, value);
  }

  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds go with them.
  static int writeTimestamp(Output out, int at, Instant value) {
    long seconds = value.getEpochSecond();
    // A million years either way is far from overflowing.
    return Math.abs(seconds) < 1L << 45 && out.hasRoom(at, 9)
        ? writeMillis(out.bytes, at, seconds * 1000 + value.getNano() / 1_000_000)
        : Steps.DECLINED;
  }

  static int writeUuid(byte[] bytes, int at, UUID value) {
    BigEndian.putLong(
        bytes,
        Steps.put64(bytes, at, Codes.UUID, value.getMostSignificantBits()),
        value.getLeastSignificantBits());
    return at + 17;
  }

  static int writeBinary(Output out, int at, byte[] value) {
    return value.length <= 0xff
        ? writeSized(out, at, 0, Codes.VBIN8, value, value.length)
        : Steps.DECLINED;
  }

  static int writeOtherBinary(Output out, int at, byte[] value, int depth) {
    return writeSized(out, at, depth, Codes.VBIN8, value, value.length);
  }

  static int writeString(Output out, int at, String value) {
    return writeShortAscii(out, at, Codes.STR8, value);
  }

  static int writeOtherString(Output out, int at, String value, int depth) {
    byte[] utf8 = out.utf8.encode(value);
    return writeSized(out, at, depth, Codes.STR8, utf8, out.utf8.size());
  }

  static int writeSymbol(Output out, int at, String value) {
    return writeShortAscii(out, at, Codes.SYM8, value);
  }

  /** Writes the commonest scalars in a field of type {@code Object}. */
  static int writeAny(Output out, int at, Object value) {
    if (value instanceof String text) {
      return writeString(out, at, text);
    } else if (!out.hasRoom(at, 1 + Long.BYTES)) {
      return Steps.DECLINED;
    } else if (value instanceof Integer number) {
      return writeInt(out.bytes, at, number);
    } else if (value instanceof Long number) {
      return writeLong(out.bytes, at, number);
    } else if (value instanceof Boolean flag) {
      return writeBoolean(out.bytes, at, flag);
    }
    return value instanceof Double number ? writeDouble(out.bytes, at, number) : Steps.DECLINED;
  }

  private static int writeShortAscii(Output out, int at, int code, String value) {
    int length = value.length();
    if (length > 0xff || !out.hasRoom(at, 2 + length)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    return Ascii.copyField(value, bytes, Steps.put8(bytes, at, code, length))
        ? at + 2 + length
        : Steps.DECLINED;
  }

  private static int writeSized(Output out, int at, int depth, int code, byte[] data, int length) {
    int content;
    if (length <= 0xff) {
      content =
          out.makeRoom(at, 2 + length) ? Steps.put8(out.bytes, at, code, length) : Steps.DECLINED;
    } else {
      content = openLarge(out, at, depth, code, length);
    }
    if (content < 0) {
      return Steps.DECLINED;
    }
    System.arraycopy(data, 0, out.bytes, content, length);
    return content + length;
  }

  /** Widens the containers around a large value. It must not decline once they have moved. */
  private static int openLarge(Output out, int at, int depth, int code, int length) {
    long most = 5L + length + (long) depth * (AmqpOutput.WIDE - AmqpOutput.NARROW);
    if (most > Integer.MAX_VALUE || !out.makeRoom(at, (int) most)) {
      return Steps.DECLINED;
    }
    int moved = ((AmqpOutput) out).widen(depth, at);
    return Steps.put32(out.bytes, moved, code | Codes.WIDE, length);
  }

  static int writeStringElement(Output out, int at, String value) {
    return writeSymbolElement(out, at, value);
  }

  static int writeOtherStringElement(Output out, int at, String value, int depth) {
    if (value.length() > 0xff) {
      return Steps.DECLINED;
    }
    byte[] utf8 = out.utf8.encode(value);
    int length = out.utf8.size();
    if (length > 0xff || !out.makeRoom(at, 1 + length)) {
      return Steps.DECLINED;
    }
    out.bytes[at] = (byte) length;
    System.arraycopy(utf8, 0, out.bytes, at + 1, length);
    return at + 1 + length;
  }

  static int writeSymbolElement(Output out, int at, String value) {
    int length = value.length();
    if (length > 0xff || !out.hasRoom(at, 1 + length)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    bytes[at] = (byte) length;
    return Ascii.copyField(value, bytes, at + 1) ? at + 1 + length : Steps.DECLINED;
  }
}
