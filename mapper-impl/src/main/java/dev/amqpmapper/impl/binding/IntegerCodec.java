package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.value.AmqpType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a Java integer as one of a format's. It checks both ranges, in both directions.
 *
 * @param wire the format
 * @param rules the format's scalars
 * @param range the type on the wire
 * @param type a primitive, one of the unsigned classes, or {@link BigInteger}
 * @param held the range of that class; null for {@code BigInteger}
 */
public record IntegerCodec<W, R>(
    Wire<W, R> wire,
    ScalarRules<W, R> rules,
    IntegerRange range,
    Class<?> type,
    @Nullable IntegerRange held)
    implements Codec<W, R> {

  /** Returns the codec, or null if the class is no integer or does not suit the wire's type. */
  public static <W, R> @Nullable Codec<W, R> of(
      Wire<W, R> wire, ScalarRules<W, R> rules, Class<?> type, AmqpType wireType) {
    IntegerRange range = IntegerRange.of(wireType);
    IntegerRange held = IntegerRange.heldBy(type);
    boolean suits =
        held == null
            ? type == BigInteger.class
            : type.isPrimitive()
                ? !rules.areNative() || held.bits() >= range.bits()
                : held.type() == wireType;
    return suits ? new IntegerCodec<>(wire, rules, range, type, held) : null;
  }

  @Override
  public Object shape() {
    return requireNonNull(rules.shapeOf(range.type()));
  }

  @Override
  public void write(W out, Object value) {
    rules.writeInteger(out, range.type(), bitsOf(value));
  }

  private long bitsOf(Object value) {
    if (type == int.class) {
      return range.require((Integer) value);
    } else if (type == long.class) {
      return range.require((Long) value);
    } else if (type == short.class) {
      return range.require((Short) value);
    } else if (type == byte.class) {
      return range.require((Byte) value);
    }
    return held == null
        ? range.require((BigInteger) value)
        : ((Number) type.cast(value)).longValue();
  }

  @Override
  public Object read(R in) {
    long offset = wire.offset(in);
    long bits = rules.readInteger(in, range.type());
    boolean upperHalf = range.type() == AmqpType.ULONG && bits < 0;
    if (!upperHalf && !range.contains(bits)) {
      throw new DecodeException(bits + " does not fit in " + range.type(), offset);
    } else if (held == null) {
      return range.toBigInteger(bits);
    } else if (!type.isPrimitive()) {
      return range.toUnsigned(bits);
    } else if (upperHalf || !held.contains(bits)) {
      throw tooLarge(bits, offset);
    } else if (type == int.class) {
      return (int) bits;
    } else if (type == long.class) {
      return bits;
    }
    return type == short.class ? (Object) (short) bits : (Object) (byte) bits;
  }

  private DecodeException tooLarge(long bits, long offset) {
    String found = (rules.areNative() ? range.type() + " " : "") + range.toBigInteger(bits);
    return new DecodeException(found + " does not fit in a Java " + type.getName(), offset);
  }
}
