package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import java.time.Instant;
import java.util.UUID;

/** Writes MessagePack's scalars and headers for generated code, as {@link DirectFormat} says. */
final class DirectWrites {
  private static final int LONGEST_HEADER = 5;

  private DirectWrites() {}

  /** Writes the header of an array or map. */
  static int open(Output out, int at, int size, int depth, int fixCode, int code16) {
    if (depth >= out.maxDepth || !out.hasRoom(at, LONGEST_HEADER)) {
      return Steps.DECLINED;
    }
    return size <= Codes.MAX_FIX_COUNT
        ? Steps.putCode(out.bytes, at, fixCode | size)
        : writeSize(out, at, code16, size);
  }

  /** The 32-bit format always follows the 16-bit one. */
  private static int writeSize(Output out, int at, int code16, int size) {
    return size <= 0xffff
        ? Steps.put16(out.bytes, at, code16, size)
        : Steps.put32(out.bytes, at, code16 + 1, size);
  }

  static int writeBoolean(byte[] bytes, int at, boolean value) {
    return Steps.putCode(bytes, at, value ? Codes.TRUE : Codes.FALSE);
  }

  static int writeInteger(byte[] bytes, int at, long value) {
    if (value < 0) {
      return writeNegative(bytes, at, value);
    } else if (value <= Byte.MAX_VALUE) {
      return Steps.putCode(bytes, at, (int) value);
    } else if (value <= 0xff) {
      return Steps.put8(bytes, at, Codes.UINT8, (int) value);
    } else if (value <= 0xffff) {
      return Steps.put16(bytes, at, Codes.UINT16, (int) value);
    }
    return value <= 0xffff_ffffL
        ? Steps.put32(bytes, at, Codes.UINT32, (int) value)
        : Steps.put64(bytes, at, Codes.UINT64, value);
  }

  private static int writeNegative(byte[] bytes, int at, long value) {
    if (value >= -32) {
      return Steps.putCode(bytes, at, (int) value);
    } else if (value >= Byte.MIN_VALUE) {
      return Steps.put8(bytes, at, Codes.INT8, (int) value);
    } else if (value >= Short.MIN_VALUE) {
      return Steps.put16(bytes, at, Codes.INT16, (int) value);
    }
    return value >= Integer.MIN_VALUE
        ? Steps.put32(bytes, at, Codes.INT32, (int) value)
        : Steps.put64(bytes, at, Codes.INT64, value);
  }

  static int writeFloat(byte[] bytes, int at, float value) {
    return Steps.put32(bytes, at, Codes.FLOAT32, Float.floatToRawIntBits(value));
  }

  static int writeDouble(byte[] bytes, int at, double value) {
    return Steps.put64(bytes, at, Codes.FLOAT64, Double.doubleToRawLongBits(value));
  }

  static int writeTimestamp(Output out, int at, Instant value) {
    int size = Timestamps.sizeOf(value);
    if (size > Long.BYTES || !out.hasRoom(at, 2 + size)) {
      return Steps.DECLINED;
    }
    int code = Codes.FIXEXT1 + Integer.numberOfTrailingZeros(size);
    Timestamps.put(value, out.bytes, Steps.put8(out.bytes, at, code, Timestamps.TYPE), size);
    return at + 2 + size;
  }

  static int writeUuid(Output out, int at, UUID value) {
    if (MessagePackWriter.of(out).compatible || !out.hasRoom(at, 18)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    BigEndian.putShort(bytes, at, Codes.BIN8 << Byte.SIZE | 16);
    BigEndian.putLong(bytes, at + 2, value.getMostSignificantBits());
    BigEndian.putLong(bytes, at + 10, value.getLeastSignificantBits());
    return at + 18;
  }

  static int writeBinary(Output out, int at, byte[] value) {
    return MessagePackWriter.of(out).compatible || !makeRoom(out, at, value.length)
        ? Steps.DECLINED
        : copy(out, writeLength(out, at, Codes.BIN8, value.length), value, value.length);
  }

  static int writeString(Output out, int at, String value) {
    int length = value.length();
    if (length > 0xff || !out.hasRoom(at, 2 + length)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    int content = at + 1;
    if (length <= Codes.MAX_FIX_LENGTH) {
      bytes[at] = (byte) (Codes.FIXSTR | length);
    } else if (MessagePackWriter.of(out).compatible) {
      return Steps.DECLINED;
    } else {
      bytes[at] = (byte) Codes.STR8;
      bytes[content++] = (byte) length;
    }
    return Ascii.copyField(value, bytes, content) ? content + length : Steps.DECLINED;
  }

  static int writeOtherString(Output out, int at, String value, int depth) {
    boolean str8 = !MessagePackWriter.of(out).compatible;
    byte[] utf8 = out.utf8.encode(value);
    int size = out.utf8.size();
    if (!makeRoom(out, at, size)) {
      return Steps.DECLINED;
    }
    int content =
        size <= Codes.MAX_FIX_LENGTH
            ? Steps.putCode(out.bytes, at, Codes.FIXSTR | size)
            : str8 ? writeLength(out, at, Codes.STR8, size) : writeSize(out, at, Codes.STR16, size);
    return copy(out, content, utf8, size);
  }

  /** The 16-bit format always follows the 8-bit one. */
  private static int writeLength(Output out, int at, int code8, int length) {
    return length <= 0xff
        ? Steps.put8(out.bytes, at, code8, length)
        : writeSize(out, at, code8 + 1, length);
  }

  private static boolean makeRoom(Output out, int at, int length) {
    return length < Integer.MAX_VALUE - LONGEST_HEADER && out.makeRoom(at, LONGEST_HEADER + length);
  }

  private static int copy(Output out, int at, byte[] data, int length) {
    System.arraycopy(data, 0, out.bytes, at, length);
    return at + length;
  }
}
