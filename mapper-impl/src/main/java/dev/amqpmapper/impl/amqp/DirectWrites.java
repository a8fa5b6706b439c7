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

  static int writeBoolean(Output out, int at, boolean value) {
    return Steps.writeCode(out, at, value ? Codes.TRUE : Codes.FALSE);
  }

  static int writeByte(Output out, int at, long value) {
    return Steps.write8(out, at, Codes.BYTE, (int) value);
  }

  static int writeUbyte(Output out, int at, long value) {
    return Steps.write8(out, at, Codes.UBYTE, (int) value);
  }

  static int writeShort(Output out, int at, long value) {
    return Steps.write16(out, at, Codes.SHORT, (int) value);
  }

  static int writeUshort(Output out, int at, long value) {
    return Steps.write16(out, at, Codes.USHORT, (int) value);
  }

  static int writeInt(Output out, int at, long value) {
    return value == (byte) value
        ? Steps.write8(out, at, Codes.SMALLINT, (int) value)
        : Steps.write32(out, at, Codes.INT, (int) value);
  }

  static int writeLong(Output out, int at, long value) {
    return value == (byte) value
        ? Steps.write8(out, at, Codes.SMALLLONG, (int) value)
        : Steps.write64(out, at, Codes.LONG, value);
  }

  static int writeUint(Output out, int at, long value) {
    if (value > 0xff) {
      return Steps.write32(out, at, Codes.UINT, (int) value);
    }
    return value == 0
        ? Steps.writeCode(out, at, Codes.UINT0)
        : Steps.write8(out, at, Codes.SMALLUINT, (int) value);
  }

  static int writeUlong(Output out, int at, long value) {
    if (value > 0xff) {
      return Steps.write64(out, at, Codes.ULONG, value);
    }
    return value == 0
        ? Steps.writeCode(out, at, Codes.ULONG0)
        : Steps.write8(out, at, Codes.SMALLULONG, (int) value);
  }

  static int writeFloat(Output out, int at, float value) {
    return Steps.write32(out, at, Codes.FLOAT, Float.floatToRawIntBits(value));
  }

  static int writeDouble(Output out, int at, double value) {
    return Steps.write64(out, at, Codes.DOUBLE, Double.doubleToRawLongBits(value));
  }

  static int writeCodePoint(Output out, int at, long value) {
    return Utf8.isScalarValue((int) value)
        ? Steps.write32(out, at, Codes.CHAR, (int) value)
        : Steps.DECLINED;
  }

  static int writeMillis(Output out, int at, long value) {
    return Steps.write64(out, at, Codes.TIMESTAMP, value);
  }

  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds go with them.
  static int writeTimestamp(Output out, int at, Instant value) {
    long seconds = value.getEpochSecond();
    // A million years either way is far from overflowing.
    return Math.abs(seconds) < 1L << 45
        ? writeMillis(out, at, seconds * 1000 + value.getNano() / 1_000_000)
        : Steps.DECLINED;
  }

  static int writeUuid(Output out, int at, UUID value) {
    if (!out.makeRoom(at, 17)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    bytes[at] = (byte) Codes.UUID;
    BigEndian.putLong(bytes, at + 1, value.getMostSignificantBits());
    BigEndian.putLong(bytes, at + 9, value.getLeastSignificantBits());
    return at + 17;
  }

  static int writeBinary(Output out, int at, byte[] value, int depth) {
    return writeSized(out, at, depth, Codes.VBIN8, value, value.length);
  }

  static int writeString(Output out, int at, String value, int depth) {
    int end = writeShortAscii(out, at, Codes.STR8, value);
    return end >= 0 ? end : writeText(out, at, depth, value);
  }

  private static int writeText(Output out, int at, int depth, String value) {
    byte[] utf8 = out.utf8.encode(value);
    return writeSized(out, at, depth, Codes.STR8, utf8, out.utf8.size());
  }

  static int writeSymbol(Output out, int at, String value) {
    return writeShortAscii(out, at, Codes.SYM8, value);
  }

  private static int writeShortAscii(Output out, int at, int code, String value) {
    int length = value.length();
    if (length > 0xff || !out.makeRoom(at, 2 + length)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    BigEndian.putShort(bytes, at, code << Byte.SIZE | length);
    return Ascii.copy(value, bytes, at + 2) ? at + 2 + length : Steps.DECLINED;
  }

  private static int writeSized(Output out, int at, int depth, int code, byte[] data, int length) {
    int content;
    if (length <= 0xff) {
      content = out.makeRoom(at, 2 + length) ? Steps.write8(out, at, code, length) : Steps.DECLINED;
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
    return Steps.write32(out, ((AmqpOutput) out).widen(depth, at), code | Codes.WIDE, length);
  }

  static int writeStringElement(Output out, int at, String value) {
    int end = writeSymbolElement(out, at, value);
    return end >= 0 || value.length() > 0xff ? end : writeTextElement(out, at, value);
  }

  private static int writeTextElement(Output out, int at, String value) {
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
    if (length > 0xff || !out.makeRoom(at, 1 + length)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    bytes[at] = (byte) length;
    return Ascii.copy(value, bytes, at + 1) ? at + 1 + length : Steps.DECLINED;
  }
}
