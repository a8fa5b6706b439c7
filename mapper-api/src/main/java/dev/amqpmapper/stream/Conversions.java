package dev.amqpmapper.stream;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Reads a number whose type on the wire is not, or may not be, the one that was asked for. */
final class Conversions {
  /** No number of more digits fits in 64 bits. */
  private static final int ULONG_DIGITS = 20;

  private Conversions() {}

  /**
   * Reads a number that must be an integer within {@code wanted}; for ulong, returns the 64 bits.
   */
  static long readInteger(ReadCursor in, AmqpType wanted) {
    int code = in.code();
    AmqpType found = in.typeOf(code);
    if (found != wanted && (in.strict || !found.isInteger())) {
      return readWhole(in, code, wanted);
    }
    int width = Codes.width(code);
    long value = Codes.integerAt(in.buffer, in.look(width), code);
    if (found != wanted && ((found == AmqpType.ULONG && value < 0) || !fits(value, wanted))) {
      throw doesNotFit(in, code, wanted);
    }
    in.take(width);
    return value;
  }

  /** Reads a float, a double or a decimal in place of an integer. */
  private static long readWhole(ReadCursor in, int code, AmqpType wanted) {
    BigInteger whole = wholeOrNull(valueOf(in, code, wanted));
    boolean fits =
        whole != null
            && (wanted == AmqpType.ULONG
                ? whole.signum() >= 0 && whole.bitLength() <= Long.SIZE
                : whole.bitLength() < Long.SIZE && fits(whole.longValue(), wanted));
    if (whole == null || !fits) {
      throw doesNotFit(in, code, wanted);
    }
    in.take(Codes.width(code));
    return whole.longValue();
  }

  private static @Nullable BigInteger wholeOrNull(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    return plain.scale() <= 0 && plain.precision() - plain.scale() <= ULONG_DIGITS
        ? plain.toBigInteger()
        : null;
  }

  private static boolean fits(long value, AmqpType wanted) {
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
    double value;
    if (!in.strict && (code == Codes.FLOAT || code == Codes.DOUBLE)) {
      value = floatingAt(in, code);
    } else {
      BigDecimal exact = valueOf(in, code, wanted);
      value = exact.doubleValue();
      if (Double.isInfinite(value) || new BigDecimal(value).compareTo(exact) != 0) {
        throw doesNotFit(in, code, wanted);
      }
    }
    if (wanted == AmqpType.FLOAT && (float) value != value && !Double.isNaN(value)) {
      throw doesNotFit(in, code, wanted);
    }
    in.take(Codes.width(code));
    return value;
  }

  /** Reads an integer in place of a decimal, which must hold it exactly. */
  static BigDecimal readIntegerAs(ReadCursor in, AmqpType wanted) {
    int code = in.code();
    if (!in.typeOf(code).isInteger()) {
      throw in.mismatch(wanted, code);
    }
    BigDecimal value = valueOf(in, code, wanted);
    BigDecimal exact =
        switch (wanted) {
          case DECIMAL32 -> value.round(MathContext.DECIMAL32);
          case DECIMAL64 -> value.round(MathContext.DECIMAL64);
          default -> value;
        };
    if (exact.compareTo(value) != 0) {
      throw doesNotFit(in, code, wanted);
    }
    in.take(Codes.width(code));
    return exact;
  }

  /** Returns the exact value of a finite number that stands for another, without consuming it. */
  private static BigDecimal valueOf(ReadCursor in, int code, AmqpType wanted) {
    Object number = in.strict ? null : numberAt(in, code);
    if (number == null) {
      throw in.mismatch(wanted, code);
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    } else if (number instanceof Decimal decimal && decimal.isFinite()) {
      return decimal.toBigDecimal();
    } else if (number instanceof Double floating && Double.isFinite(floating)) {
      return new BigDecimal(floating);
    }
    throw doesNotFit(in, code, wanted);
  }

  /** Returns the next value if it is a number of any type, without consuming it. */
  private static @Nullable Object numberAt(ReadCursor in, int code) {
    AmqpType type = in.typeOf(code);
    if (type.isInteger()) {
      long bits = Codes.integerAt(in.buffer, in.look(Codes.width(code)), code);
      return type == AmqpType.ULONG
          ? UnsignedLong.ofBits(bits).toBigInteger()
          : BigInteger.valueOf(bits);
    }
    return switch (code) {
      case Codes.FLOAT, Codes.DOUBLE -> floatingAt(in, code);
      case Codes.DECIMAL32 -> Decimal32.ofBits(BigEndian.getInt(in.buffer, in.look(4)));
      case Codes.DECIMAL64 -> Decimal64.ofBits(BigEndian.getLong(in.buffer, in.look(8)));
      case Codes.DECIMAL128 -> {
        int at = in.look(16);
        yield Decimal128.ofBits(
            BigEndian.getLong(in.buffer, at), BigEndian.getLong(in.buffer, at + 8));
      }
      default -> null;
    };
  }

  private static double floatingAt(ReadCursor in, int code) {
    int at = in.look(Codes.width(code));
    return code == Codes.FLOAT
        ? Float.intBitsToFloat(BigEndian.getInt(in.buffer, at))
        : Double.longBitsToDouble(BigEndian.getLong(in.buffer, at));
  }

  private static DecodeException doesNotFit(ReadCursor in, int code, AmqpType wanted) {
    Object number =
        code == Codes.FLOAT ? (Object) (float) floatingAt(in, code) : numberAt(in, code);
    return in.error(
        "Expected "
            + wanted
            + " but found "
            + in.typeOf(code)
            + " "
            + number
            + ", which does not fit");
  }
}
