package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads a number whose format is not, or may not be, the one that was asked for. */
final class Numbers {
  private Numbers() {}

  /** Consumes an integer and returns its 64 bits. */
  static long takeBits(ReadCursor in, int code) {
    int at = in.take(Codes.width(code));
    return Codes.integerAt(in.buffer, at, code);
  }

  static double takeFloat(ReadCursor in, int code) {
    int at = in.take(Codes.width(code));
    return code == Codes.FLOAT32
        ? Float.intBitsToFloat(BigEndian.getInt(in.buffer, at))
        : Double.longBitsToDouble(BigEndian.getLong(in.buffer, at));
  }

  static long readLong(ReadCursor in, int code) {
    if (code != Codes.UINT64 && Codes.typeOf(code) == MessagePackType.INTEGER) {
      return takeBits(in, code);
    }
    int start = in.position;
    BigInteger value = readInteger(in, code);
    if (value.bitLength() >= Long.SIZE) {
      throw doesNotFit(in, start, value, "long");
    }
    return value.longValue();
  }

  /** Reads an integer, or unless strict a float that equals one. */
  static BigInteger readInteger(ReadCursor in, int code) {
    MessagePackType found = in.typeOf(code);
    if (found == MessagePackType.INTEGER) {
      long bits = takeBits(in, code);
      return code == Codes.UINT64
          ? UnsignedLong.ofBits(bits).toBigInteger()
          : BigInteger.valueOf(bits);
    } else if (found != MessagePackType.FLOAT || in.strict) {
      throw in.mismatch(MessagePackType.INTEGER, code);
    }
    int start = in.position;
    double value = takeFloat(in, code);
    if (value != Math.rint(value) || value < -0x1p63 || value >= 0x1p64) {
      throw doesNotFit(in, start, value, "an integer");
    }
    return new BigDecimal(value).toBigInteger();
  }

  /** Reads a float of either width, or unless strict an integer that a double holds exactly. */
  static double readDouble(ReadCursor in, int code) {
    MessagePackType found = in.typeOf(code);
    if (found == MessagePackType.FLOAT) {
      return takeFloat(in, code);
    } else if (found != MessagePackType.INTEGER || in.strict) {
      throw in.mismatch(MessagePackType.FLOAT, code);
    }
    int start = in.position;
    BigInteger value = readInteger(in, code);
    if (!new BigDecimal(value.doubleValue()).toBigInteger().equals(value)) {
      throw doesNotFit(in, start, value, "a float");
    }
    return value.doubleValue();
  }

  static DecodeException doesNotFit(ReadCursor in, int start, Object value, String target) {
    return in.errorAt(start, value + " does not fit in " + target);
  }
}
