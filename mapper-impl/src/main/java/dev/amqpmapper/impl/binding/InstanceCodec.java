package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a type that leaves the wire type open, such as {@code Number}: that of {@code
 * Object}, held to instances of the type.
 *
 * @param wire the format
 * @param any the codec of {@code Object}
 * @param type the type
 * @param decimals parses a decimal, in a format that writes those as text
 */
public record InstanceCodec<W, R>(
    Wire<W, R> wire, Codec<W, R> any, Class<?> type, @Nullable NumberText decimals)
    implements Codec<W, R> {
  private static final Set<Class<?>> OPEN =
      Set.of(Object.class, Number.class, CharSequence.class, Comparable.class, Serializable.class);

  /** Returns whether a class of the JDK says too little to choose a wire type. */
  public static boolean isOpen(Class<?> type) {
    return OPEN.contains(type);
  }

  @Override
  public Object shape() {
    return any.shape();
  }

  @Override
  public void write(W out, Object value) {
    any.write(out, value);
  }

  @Override
  public Object read(R in) {
    long offset = wire.offset(in);
    Object value = any.read(in);
    if (value != null && type.isInstance(value)) {
      return value;
    } else if (type == Number.class && value instanceof String text && decimals != null) {
      return decimals.parseDecimal(text, offset);
    } else if (type == Number.class
        && value instanceof Decimal decimal
        && decimal.isFinite()
        && !wire.isStrict(in)) {
      return decimal.toBigDecimal();
    }
    AmqpType found = AmqpType.of(value);
    throw new DecodeException(
        "Expected "
            + type.getSimpleName()
            + " but found "
            + (found != null ? found : requireNonNull(value).getClass().getSimpleName()),
        offset);
  }
}
