package dev.amqpmapper.stream;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.MathContext;

/** Reads a number whose type on the wire is not, or may not be, the one that was asked for. */
final class Conversions {
  private Conversions() {}

  /** Reads an integer that must fit {@code wanted}; for ulong, returns the 64 bits. */
  static long readInteger(AmqpReader reader, AmqpType wanted) {
    int code = reader.code();
    AmqpType found = reader.typeOf(code);
    if (found != wanted && (reader.strict || !found.isInteger())) {
      throw reader.mismatch(wanted, code);
    }
    int width = Codes.width(code);
    long value = valueAt(reader.buffer, reader.look(width), code);
    if (found != wanted && !fits(value, found, wanted)) {
      throw doesNotFit(reader, value, found, wanted);
    }
    reader.take(width);
    return value;
  }

  private static long valueAt(byte[] bytes, int at, int code) {
    return switch (code) {
      case Codes.UINT0, Codes.ULONG0 -> 0;
      case Codes.UBYTE, Codes.SMALLUINT, Codes.SMALLULONG -> bytes[at] & 0xff;
      case Codes.BYTE, Codes.SMALLINT, Codes.SMALLLONG -> bytes[at];
      case Codes.USHORT -> BigEndian.getShort(bytes, at) & 0xffff;
      case Codes.SHORT -> BigEndian.getShort(bytes, at);
      case Codes.UINT -> Integer.toUnsignedLong(BigEndian.getInt(bytes, at));
      case Codes.INT -> BigEndian.getInt(bytes, at);
      default -> BigEndian.getLong(bytes, at);
    };
  }

  private static boolean fits(long value, AmqpType found, AmqpType wanted) {
    if (found == AmqpType.ULONG && value < 0) {
      return false;
    }
    return switch (wanted) {
      case UBYTE -> value >>> 8 == 0;
      case USHORT -> value >>> 16 == 0;
      case UINT -> value >>> 32 == 0;
      case ULONG -> value >= 0;
      case BYTE -> value == (byte) value;
      case SHORT -> value == (short) value;
      case INT -> value == (int) value;
      default -> true;
    };
  }

  /** Reads an integer in place of a float, a double or a decimal, which must hold it exactly. */
  static BigDecimal readIntegerAs(AmqpReader reader, AmqpType wanted) {
    int code = reader.code();
    AmqpType found = reader.typeOf(code);
    if (reader.strict || !found.isInteger()) {
      throw reader.mismatch(wanted, code);
    }
    int width = Codes.width(code);
    long bits = valueAt(reader.buffer, reader.look(width), code);
    var value =
        found == AmqpType.ULONG
            ? new BigDecimal(UnsignedLong.ofBits(bits).toBigInteger())
            : BigDecimal.valueOf(bits);
    BigDecimal exact =
        switch (wanted) {
          case FLOAT -> new BigDecimal(value.floatValue());
          case DOUBLE -> new BigDecimal(value.doubleValue());
          case DECIMAL32 -> value.round(MathContext.DECIMAL32);
          case DECIMAL64 -> value.round(MathContext.DECIMAL64);
          default -> value;
        };
    if (exact.compareTo(value) != 0) {
      throw doesNotFit(reader, bits, found, wanted);
    }
    reader.take(width);
    return exact;
  }

  private static DecodeException doesNotFit(
      AmqpReader reader, long value, AmqpType found, AmqpType wanted) {
    String text = found == AmqpType.ULONG ? Long.toUnsignedString(value) : Long.toString(value);
    return reader.error(
        "Expected " + wanted + " but found " + found + " " + text + ", which does not fit");
  }
}
