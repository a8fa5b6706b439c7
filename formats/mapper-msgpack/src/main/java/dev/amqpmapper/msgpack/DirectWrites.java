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
  private DirectWrites() {}

  /** Writes the header of an array or map. */
  static int open(Output out, int at, int size, int depth, int fixCode, int code16) {
    if (depth >= out.maxDepth) {
      return Steps.DECLINED;
    }
    return size <= Codes.MAX_FIX_COUNT
        ? Steps.writeCode(out, at, fixCode | size)
        : writeSize(out, at, code16, size);
  }

  /** The 32-bit format always follows the 16-bit one. */
  private static int writeSize(Output out, int at, int code16, int size) {
    return size <= 0xffff
        ? Steps.write16(out, at, code16, size)
        : Steps.write32(out, at, code16 + 1, size);
  }

  static int writeBoolean(Output out, int at, boolean value) {
    return Steps.writeCode(out, at, value ? Codes.TRUE : Codes.FALSE);
  }

  static int writeInteger(Output out, int at, long value) {
    if (value < 0) {
      return writeNegative(out, at, value);
    } else if (value <= Byte.MAX_VALUE) {
      return Steps.writeCode(out, at, (int) value);
    } else if (value <= 0xff) {
      return Steps.write8(out, at, Codes.UINT8, (int) value);
    } else if (value <= 0xffff) {
      return Steps.write16(out, at, Codes.UINT16, (int) value);
    }
    return value <= 0xffff_ffffL
        ? Steps.write32(out, at, Codes.UINT32, (int) value)
        : Steps.write64(out, at, Codes.UINT64, value);
  }

  private static int writeNegative(Output out, int at, long value) {
    if (value >= -32) {
      return Steps.writeCode(out, at, (int) value);
    } else if (value >= Byte.MIN_VALUE) {
      return Steps.write8(out, at, Codes.INT8, (int) value);
    } else if (value >= Short.MIN_VALUE) {
      return Steps.write16(out, at, Codes.INT16, (int) value);
    }
    return value >= Integer.MIN_VALUE
        ? Steps.write32(out, at, Codes.INT32, (int) value)
        : Steps.write64(out, at, Codes.INT64, value);
  }

  static int writeFloat(Output out, int at, float value) {
    return Steps.write32(out, at, Codes.FLOAT32, Float.floatToRawIntBits(value));
  }

  static int writeDouble(Output out, int at, double value) {
    return Steps.write64(out, at, Codes.FLOAT64, Double.doubleToRawLongBits(value));
  }

  static int writeTimestamp(Output out, int at, Instant value) {
    int size = Timestamps.sizeOf(value);
    if (size > Long.BYTES || !out.makeRoom(at, 2 + size)) {
      return Steps.DECLINED;
    }
    int code = Codes.FIXEXT1 + Integer.numberOfTrailingZeros(size);
    Timestamps.put(value, out.bytes, Steps.write8(out, at, code, Timestamps.TYPE), size);
    return at + 2 + size;
  }

  static int writeUuid(Output out, int at, UUID value) {
    if (MessagePackWriter.of(out).compatible || !out.makeRoom(at, 18)) {
      return Steps.DECLINED;
    }
    byte[] bytes = out.bytes;
    BigEndian.putShort(bytes, at, Codes.BIN8 << Byte.SIZE | 16);
    BigEndian.putLong(bytes, at + 2, value.getMostSignificantBits());
    BigEndian.putLong(bytes, at + 10, value.getLeastSignificantBits());
    return at + 18;
  }

  static int writeBinary(Output out, int at, byte[] value) {
    return MessagePackWriter.of(out).compatible
        ? Steps.DECLINED
        : copy(out, writeLength(out, at, Codes.BIN8, value.length), value, value.length);
  }

  static int writeString(Output out, int at, String value) {
    int length = value.length();
    if (length <= Codes.MAX_FIX_LENGTH && out.makeRoom(at, 1 + length)) {
      byte[] bytes = out.bytes;
      bytes[at] = (byte) (Codes.FIXSTR | length);
      if (Ascii.copy(value, bytes, at + 1)) {
        return at + 1 + length;
      }
    }
    return writeText(out, at, value);
  }

  private static int writeText(Output out, int at, String value) {
    int length = value.length();
    boolean str8 = !MessagePackWriter.of(out).compatible;
    if (str8 && length > Codes.MAX_FIX_LENGTH && length <= 0xff && out.makeRoom(at, 2 + length)) {
      if (Ascii.copy(value, out.bytes, Steps.write8(out, at, Codes.STR8, length))) {
        return at + 2 + length;
      }
    }
    byte[] utf8 = out.utf8.encode(value);
    int size = out.utf8.size();
    int content =
        size <= Codes.MAX_FIX_LENGTH
            ? Steps.writeCode(out, at, Codes.FIXSTR | size)
            : str8 ? writeLength(out, at, Codes.STR8, size) : writeSize(out, at, Codes.STR16, size);
    return copy(out, content, utf8, size);
  }

  /** The 16-bit format always follows the 8-bit one. */
  private static int writeLength(Output out, int at, int code8, int length) {
    return length <= 0xff
        ? Steps.write8(out, at, code8, length)
        : writeSize(out, at, code8 + 1, length);
  }

  private static int copy(Output out, int at, byte[] data, int length) {
    if (at < 0 || !out.makeRoom(at, length)) {
      return Steps.DECLINED;
    }
    System.arraycopy(data, 0, out.bytes, at, length);
    return at + length;
  }
}
