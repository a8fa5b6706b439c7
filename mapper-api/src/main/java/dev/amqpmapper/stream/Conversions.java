package dev.amqpmapper.stream;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.MathContext;

/** Reads a number whose type on the wire is not, or may not be, the one that was asked for. */
final class Conversions {
  private Conversions() {}

  /** Reads an integer that must fit {@code wanted}; for ulong, returns the 64 bits. */
  static long readInteger(ReadCursor in, AmqpType wanted) {
    int code = in.code();
    AmqpType found = in.typeOf(code);
    if (found != wanted && (in.strict || !found.isInteger())) {
      throw in.mismatch(wanted, code);
    }
    int width = Codes.width(code);
    long value = Codes.integerAt(in.buffer, in.look(width), code);
    if (found != wanted && !fits(value, found, wanted)) {
      throw doesNotFit(in, value, found, wanted);
    }
    in.take(width);
    return value;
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

  /** Reads another number in place of a float or a double, which must hold it exactly. */
  static double readFloating(ReadCursor in, AmqpType wanted) {
    int code = in.code();
    if (in.strict || (code != Codes.FLOAT && code != Codes.DOUBLE)) {
      return readIntegerAs(in, wanted).doubleValue();
    }
    int width = Codes.width(code);
    int at = in.look(width);
    double value =
        code == Codes.FLOAT
            ? Float.intBitsToFloat(BigEndian.getInt(in.buffer, at))
            : Double.longBitsToDouble(BigEndian.getLong(in.buffer, at));
    if ((float) value != value && !Double.isNaN(value)) {
      throw in.error("Expected float but found double " + value + ", which does not fit");
    }
    in.take(width);
    return value;
  }

  /** Reads an integer in place of a float, a double or a decimal, which must hold it exactly. */
  static BigDecimal readIntegerAs(ReadCursor in, AmqpType wanted) {
    int code = in.code();
    AmqpType found = in.typeOf(code);
    if (in.strict || !found.isInteger()) {
      throw in.mismatch(wanted, code);
    }
    int width = Codes.width(code);
    long bits = Codes.integerAt(in.buffer, in.look(width), code);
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
      throw doesNotFit(in, bits, found, wanted);
    }
    in.take(width);
    return exact;
  }

  private static DecodeException doesNotFit(
      ReadCursor in, long value, AmqpType found, AmqpType wanted) {
    String text = found == AmqpType.ULONG ? Long.toUnsignedString(value) : Long.toString(value);
    return in.error(
        "Expected " + wanted + " but found " + found + " " + text + ", which does not fit");
  }
}
