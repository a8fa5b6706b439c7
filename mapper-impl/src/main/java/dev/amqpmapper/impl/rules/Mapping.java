package dev.amqpmapper.impl.rules;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Decoder;
import dev.amqpmapper.impl.generation.Encoder;
import dev.amqpmapper.impl.generation.Wire;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.function.Function;

/**
 * How one Java type travels in one format.
 *
 * @param codec the codec
 * @param shape what the format's rules need to know of it on the wire, such as a D-Bus signature
 */
public record Mapping<W, R>(Codec<W, R> codec, String shape) {
  /** The shape of a recursive type, as its own fields see it. */
  public static final String UNFINISHED = "unfinished";

  public static <W, R, T> Mapping<W, R> of(
      String shape, Encoder<W, T> encoder, Decoder<R> decoder) {
    return new Mapping<>(Codec.of(encoder, decoder), shape);
  }

  /**
   * Returns the mapping of a type {@code T} that travels as this one, {@code U}. A value that
   * {@code fromWire} refuses is reported as not a valid {@code what}.
   */
  @SuppressWarnings("unchecked")
  public <T, U> Mapping<W, R> carrying(
      Wire<W, R> wire, String what, Function<T, U> toWire, Function<U, ?> fromWire) {
    Encoder<W, Object> encoder = codec.encoder();
    Decoder<R> decoder = codec.decoder();
    return of(
        shape,
        (W out, T value) -> encoder.write(out, toWire.apply(value)),
        in -> {
          long offset = wire.offset(in);
          U value = (U) decoder.read(in);
          try {
            return fromWire.apply(value);
          } catch (RuntimeException e) {
            throw new DecodeException(Excerpt.of(value) + " is not a valid " + what, offset, e);
          }
        });
  }
}
