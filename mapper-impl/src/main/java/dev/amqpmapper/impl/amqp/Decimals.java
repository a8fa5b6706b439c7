package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Binds the decimal values, {@link BigDecimal} and {@link BigInteger} to AMQP's decimals, exactly
 * or not at all.
 */
final class Decimals {
  private Decimals() {}

  /** Returns the codec of a class, as {@code hint} if that is given; null if it is no decimal. */
  static @Nullable Codec<AmqpWriter, AmqpReader> of(Class<?> raw, @Nullable AmqpType hint) {
    AmqpType own =
        raw == Decimal32.class
            ? AmqpType.DECIMAL32
            : raw == Decimal64.class ? AmqpType.DECIMAL64 : AmqpType.DECIMAL128;
    AmqpType wire = hint != null ? hint : own;
    if (!isDecimal(wire)) {
      return null;
    } else if (raw == BigDecimal.class) {
      return Codec.of(
          Shape.of(wire),
          (AmqpWriter out, BigDecimal value) -> out.writeDecimal(encode(value, wire)),
          in -> readFinite(in, wire));
    } else if (raw == BigInteger.class) {
      return Codec.of(
          Shape.of(wire),
          (AmqpWriter out, BigInteger value) ->
              out.writeDecimal(encode(new BigDecimal(value), wire)),
          in -> readInteger(in, wire));
    }
    return wire == own && raw.getSuperclass() == Decimal.class
        ? Codec.of(Shape.of(wire), AmqpWriter::writeDecimal, in -> read(in, wire))
        : null;
  }

  private static boolean isDecimal(AmqpType type) {
    return type == AmqpType.DECIMAL32 || type == AmqpType.DECIMAL64 || type == AmqpType.DECIMAL128;
  }

  private static Decimal encode(BigDecimal value, AmqpType wire) {
    try {
      return switch (wire) {
        case DECIMAL32 -> Decimal32.of(value);
        case DECIMAL64 -> Decimal64.of(value);
        default -> Decimal128.of(value);
      };
    } catch (IllegalArgumentException e) {
      throw new EncodeException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Decimal read(AmqpReader in, AmqpType wire) {
    return switch (wire) {
      case DECIMAL32 -> in.readDecimal32();
      case DECIMAL64 -> in.readDecimal64();
      default -> in.readDecimal128();
    };
  }

  /** Unless strict, takes a decimal of any width: a {@code BigDecimal} holds each exactly. */
  private static BigDecimal readFinite(AmqpReader in, AmqpType wire) {
    long offset = in.offset();
    AmqpType found = in.peek();
    if (found == AmqpType.DESCRIBED) {
      throw Mismatches.described(in, wire);
    }
    Decimal value = read(in, isDecimal(found) && !in.isStrict() ? found : wire);
    if (!value.isFinite()) {
      throw new DecodeException("Expected a finite number but found " + value, offset);
    }
    return value.toBigDecimal();
  }

  private static BigInteger readInteger(AmqpReader in, AmqpType wire) {
    long offset = in.offset();
    BigDecimal value = readFinite(in, wire);
    return NumberText.toInteger(value, value, offset);
  }
}
