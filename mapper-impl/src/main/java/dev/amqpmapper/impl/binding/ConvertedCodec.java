package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.function.Function;

/**
 * The codec of a type that travels as a scalar of another.
 *
 * @param wire the format
 * @param carrier the codec of the other type
 * @param what names the type in the error for a value that {@code fromWire} refuses
 * @param toWire converts a value. It is one of our own, with no side effect
 * @param fromWire converts it back. It may word its own refusal, as a {@link Refusal}
 */
public record ConvertedCodec<W, R>(
    Wire<W, R> wire,
    Codec<W, R> carrier,
    String what,
    Function<Object, Object> toWire,
    Function<Object, Object> fromWire)
    implements Codec<W, R> {

  /** Says why a value on the wire cannot be converted. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Returns the codec of a type {@code T} that travels as a {@code U}. */
  @SuppressWarnings("unchecked") // The functions cast their arguments.
  public static <W, R, T, U> Codec<W, R> of(
      Wire<W, R> wire,
      Codec<W, R> carrier,
      String what,
      Function<T, U> toWire,
      Function<U, ?> fromWire) {
    return new ConvertedCodec<>(
        wire,
        carrier,
        what,
        (Function<Object, Object>) toWire,
        (Function<Object, Object>) fromWire);
  }

  @Override
  public Object shape() {
    return carrier.shape();
  }

  @Override
  public void write(W out, Object value) {
    carrier.write(out, toWire.apply(value));
  }

  @Override
  public Object read(R in) {
    long offset = wire.offset(in);
    return convert(requireNonNull(carrier.read(in)), offset);
  }

  /** Converts what the carrier read at an offset. */
  public Object convert(Object carried, long offset) {
    return convertAt(offset, carried, fromWire, what);
  }

  static <T> Object convertAt(long offset, T carried, Function<T, ?> fromWire, String what) {
    try {
      return fromWire.apply(carried);
    } catch (Refusal e) {
      throw new DecodeException(String.valueOf(e.getMessage()), offset);
    } catch (RuntimeException e) {
      throw new DecodeException(Excerpt.of(carried) + " is not a valid " + what, offset, e);
    }
  }
}
