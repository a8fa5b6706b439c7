package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.value.AmqpType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The numbers or strings that a variant holds in place of those that a codec expects, alone or in
 * arrays. Bytes do not say what they are, so the reader carries this while the codec runs.
 *
 * @param code the type code that the variant has, beneath any arrays
 * @param mismatch gives the error for a codec that has no use for that type
 */
record StandIn(char code, Supplier<DecodeException> mismatch) {
  private static final String CODES = "ynqiuxtds";

  /** Reads a value that has another signature than its codec, if that is a stand-in. */
  static <T extends @Nullable Object> T read(
      DBusReader in,
      String found,
      String wanted,
      Supplier<T> codec,
      Supplier<DecodeException> mismatch) {
    if (found.length() != wanted.length() || !isPlain(found) || !isPlain(wanted)) {
      throw mismatch.get();
    }
    in.standIn = new StandIn(found.charAt(found.length() - 1), mismatch);
    try {
      return codec.get();
    } finally {
      in.standIn = null;
    }
  }

  private static boolean isPlain(String signature) {
    int last = signature.length() - 1;
    return last >= 0
        && CODES.indexOf(signature.charAt(last)) >= 0
        && signature.chars().limit(last).allMatch(code -> code == 'a');
  }

  AmqpType type() {
    AmqpType integer = DBusScalars.rangeOf(code);
    return integer != null ? integer : code == 'd' ? AmqpType.DOUBLE : AmqpType.STRING;
  }

  /** Reads a number that is an integer within a type; for {@code ULONG}, returns its 64 bits. */
  long readInteger(DBusReader in, AmqpType wanted) {
    long offset = in.offset();
    Number number = readNumber(in);
    BigInteger whole = wholeOrNull(number);
    if (whole == null || !IntegerRange.of(wanted).holds(whole)) {
      throw new DecodeException(number + " does not fit in " + wanted, offset);
    }
    return whole.longValue();
  }

  /** Reads a number that a double holds exactly. */
  double readDouble(DBusReader in) {
    long offset = in.offset();
    Number number = readNumber(in);
    if (number instanceof BigInteger whole && !whole.equals(wholeOrNull(whole.doubleValue()))) {
      throw new DecodeException(number + " does not fit in double", offset);
    }
    return number.doubleValue();
  }

  private Number readNumber(DBusReader in) {
    AmqpType type = type();
    if (type.isInteger()) {
      return IntegerRange.of(type).toBigInteger(DBusScalars.readExactly(in, type));
    } else if (type == AmqpType.DOUBLE) {
      return in.readDouble();
    }
    throw mismatch.get();
  }

  private static @Nullable BigInteger wholeOrNull(Number number) {
    if (number instanceof BigInteger whole) {
      return whole;
    }
    double value = number.doubleValue();
    return Double.isFinite(value) && value == Math.rint(value)
        ? new BigDecimal(value).toBigInteger()
        : null;
  }
}
