package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.bytes.BigEndian;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads MessagePack's scalars and headers for generated code, as {@link DirectFormat} says. */
final class DirectReads {
  private DirectReads() {}

  /** Reads the header of an array or map, each of whose values must have a byte. */
  static int enter(Source in, byte[] bytes, int at, int limit, int depth, int fixCode, int code16) {
    int code = codeAt(bytes, at, limit);
    int size;
    if ((code & ~Codes.MAX_FIX_COUNT) == fixCode) {
      in.position = at + 1;
      size = code & Codes.MAX_FIX_COUNT;
    } else {
      size = readSize(in, bytes, at, limit, code16);
    }
    in.end = limit;
    int most = (limit - in.position) >> (fixCode == Codes.FIXMAP ? 1 : 0);
    return size < 0 || size > most || depth >= in.maxDepth ? Steps.DECLINED : size;
  }

  private static int codeAt(byte[] bytes, int at, int limit) {
    return at < limit ? bytes[at] & 0xff : Codes.NIL;
  }

  /** Returns a size in 16 bits or in the 32 that follow those; if there is neither, a negative. */
  private static int readSize(Source in, byte[] bytes, int at, int limit, int code16) {
    if (in.takes(bytes, at, limit, code16, 2)) {
      return BigEndian.getShort(bytes, at + 1) & 0xffff;
    }
    return in.takes(bytes, at, limit, code16 + 1, 4) ? BigEndian.getInt(bytes, at + 1) : -1;
  }

  private static int readLength(Source in, byte[] bytes, int at, int limit, int code8) {
    return in.takes(bytes, at, limit, code8, 1)
        ? bytes[at + 1] & 0xff
        : readSize(in, bytes, at, limit, code8 + 1);
  }

  static boolean readBoolean(Source in, byte[] bytes, int at, int limit) {
    int code = codeAt(bytes, at, limit);
    in.position = code == Codes.TRUE || code == Codes.FALSE ? at + 1 : Steps.DECLINED;
    return code == Codes.TRUE;
  }

  static long readInteger(Source in, byte[] bytes, int at, int limit) {
    int code = codeAt(bytes, at, limit);
    if (code < Codes.FIXMAP) {
      in.position = at + 1;
      return code;
    } else if (in.takes(bytes, at, limit, Codes.UINT16, 2)) {
      return BigEndian.getShort(bytes, at + 1) & 0xffff;
    }
    return in.takes(bytes, at, limit, Codes.UINT8, 1) ? bytes[at + 1] & 0xff : in.declineNumber();
  }

  static long readOtherInteger(Source in, byte[] bytes, int at, int limit) {
    int code = codeAt(bytes, at, limit);
    if (Codes.typeOf(code) != MessagePackType.INTEGER
        || !in.takes(bytes, at, limit, code, Codes.width(code))) {
      return in.declineNumber();
    }
    long value = Codes.integerAt(bytes, at + 1, code);
    return code == Codes.UINT64 && value < 0 ? in.declineNumber() : value;
  }

  static float readFloat(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.FLOAT32, 4)
        ? Float.intBitsToFloat(BigEndian.getInt(bytes, at + 1))
        : in.declineNumber();
  }

  static double readDouble(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.FLOAT64, 8)
        ? Double.longBitsToDouble(BigEndian.getLong(bytes, at + 1))
        : readFloat(in, bytes, at, limit);
  }

  static @Nullable Instant readTimestamp(Source in, byte[] bytes, int at, int limit) {
    int code = codeAt(bytes, at, limit);
    int size = code == Codes.FIXEXT1 + 2 ? 4 : 8;
    return (size == 4 || code == Codes.FIXEXT1 + 3)
            && in.takes(bytes, at, limit, code, 1 + size)
            && bytes[at + 1] == Timestamps.TYPE
            && Timestamps.fault(bytes, at + 2, size) == null
        ? Timestamps.get(bytes, at + 2, size)
        : in.decline();
  }

  static @Nullable UUID readUuid(Source in, byte[] bytes, int at, int limit) {
    return in.takes(bytes, at, limit, Codes.BIN8, 17) && bytes[at + 1] == 16
        ? new UUID(BigEndian.getLong(bytes, at + 2), BigEndian.getLong(bytes, at + 10))
        : in.decline();
  }

  static byte @Nullable [] readBinary(Source in, byte[] bytes, int at, int limit) {
    int length = readLength(in, bytes, at, limit, Codes.BIN8);
    int from = in.position;
    if (length < 0 || length > limit - from) {
      return in.decline();
    }
    in.position = from + length;
    return Arrays.copyOfRange(bytes, from, from + length);
  }

  static @Nullable String readString(Source in, byte[] bytes, int at, int limit) {
    int code = codeAt(bytes, at, limit);
    int from = at + 1;
    int length = code & Codes.MAX_FIX_LENGTH;
    if ((code & ~Codes.MAX_FIX_LENGTH) != Codes.FIXSTR) {
      if (code != Codes.STR8 || from == limit) {
        return in.decline();
      }
      length = bytes[from++] & 0xff;
    }
    return in.ascii(bytes, from, length, limit);
  }

  static @Nullable String readOtherString(Source in, byte[] bytes, int at, int limit) {
    int code = codeAt(bytes, at, limit);
    int from = at + 1;
    int length = code & Codes.MAX_FIX_LENGTH;
    if ((code & ~Codes.MAX_FIX_LENGTH) != Codes.FIXSTR) {
      length = readLength(in, bytes, at, limit, Codes.STR8);
      from = in.position;
    }
    return length < 0 ? in.decline() : in.text(bytes, from, length, limit);
  }
}
