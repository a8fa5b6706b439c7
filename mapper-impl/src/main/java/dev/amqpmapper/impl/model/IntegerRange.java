package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The values of one integer type.
 *
 * @param type the type
 * @param min the least value
 * @param max the greatest value that is also a {@code long}
 */
public record IntegerRange(AmqpType type, long min, long max) {
  /** Returns the range of a type that {@linkplain AmqpType#isInteger is an integer}. */
  public static IntegerRange of(AmqpType type) {
    return switch (type) {
      case BYTE -> new IntegerRange(type, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> new IntegerRange(type, Short.MIN_VALUE, Short.MAX_VALUE);
      case INT, CHAR -> new IntegerRange(type, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case UBYTE -> new IntegerRange(type, 0, 0xff);
      case USHORT -> new IntegerRange(type, 0, 0xffff);
      case UINT -> new IntegerRange(type, 0, 0xffff_ffffL);
      case ULONG -> new IntegerRange(type, 0, Long.MAX_VALUE);
      default -> new IntegerRange(type, Long.MIN_VALUE, Long.MAX_VALUE);
    };
  }

  /** Returns the range of a primitive or an unsigned class, or null for any other. */
  public static @Nullable IntegerRange heldBy(Class<?> raw) {
    return switch (raw.getName().replace(Symbol.class.getPackageName(), "")) {
      case "byte" -> of(AmqpType.BYTE);
      case "short" -> of(AmqpType.SHORT);
      case "int" -> of(AmqpType.INT);
      case "long" -> of(AmqpType.LONG);
      case ".UnsignedByte" -> of(AmqpType.UBYTE);
      case ".UnsignedShort" -> of(AmqpType.USHORT);
      case ".UnsignedInt" -> of(AmqpType.UINT);
      case ".UnsignedLong" -> of(AmqpType.ULONG);
      default -> null;
    };
  }

  /** Returns how many bits the type has. */
  public int bits() {
    return type == AmqpType.ULONG ? Long.SIZE : Long.SIZE - Long.numberOfLeadingZeros(max - min);
  }

  /** Returns the values that are also in another range. */
  public IntegerRange within(IntegerRange other) {
    long least = Math.max(min, other.min);
    long greatest = Math.min(max, other.max);
    return new IntegerRange(type, least, greatest);
  }

  public boolean contains(long value) {
    return value >= min && value <= max;
  }

  public boolean holds(BigInteger value) {
    return type == AmqpType.ULONG
        ? value.signum() >= 0 && value.bitLength() <= Long.SIZE
        : value.bitLength() < Long.SIZE && contains(value.longValue());
  }

  /** Returns a value that is about to be written, or refuses it. */
  public long require(long value) {
    if (!contains(value)) {
      throw doesNotFit(value);
    }
    return value;
  }

  /** Returns the 64 bits of a value that is about to be written, or refuses it. */
  public long require(BigInteger value) {
    if (!holds(value)) {
      throw doesNotFit(value);
    }
    return value.longValue();
  }

  private EncodeException doesNotFit(Number value) {
    return new EncodeException(Excerpt.of(value) + " does not fit in " + type);
  }

  /** Returns the number that 64 bits stand for in this type. */
  public BigInteger toBigInteger(long bits) {
    return type == AmqpType.ULONG
        ? UnsignedLong.ofBits(bits).toBigInteger()
        : BigInteger.valueOf(bits);
  }

  /** Returns the value of an unsigned type, in its own class. */
  public Object toUnsigned(long bits) {
    return switch (type) {
      case UBYTE -> UnsignedByte.of((int) bits);
      case USHORT -> UnsignedShort.of((int) bits);
      case UINT -> UnsignedInt.of(bits);
      default -> UnsignedLong.ofBits(bits);
    };
  }
}
