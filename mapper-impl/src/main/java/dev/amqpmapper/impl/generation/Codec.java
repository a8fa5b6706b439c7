package dev.amqpmapper.impl.generation;

import org.jspecify.annotations.Nullable;

/**
 * Both directions for one Java type in one format. Null is the business of whatever holds the
 * value.
 */
public interface Codec<W, R> extends Encoder<W, Object>, Decoder<R> {
  /**
   * Returns what generated code should call to write: for a pair of method references, the
   * reference itself.
   */
  default Encoder<W, Object> encoder() {
    return this;
  }

  /** Returns what generated code should call to read. */
  default Decoder<R> decoder() {
    return this;
  }

  /** Joins two functions, such as a writer's and a reader's own methods. */
  @SuppressWarnings(
      "unchecked") // The function casts its argument, and the model only passes it a T.
  static <W, R, T> Codec<W, R> of(Encoder<W, T> encoder, Decoder<R> decoder) {
    return new Pair<>((Encoder<W, Object>) encoder, decoder);
  }

  /** Two functions as one codec. */
  record Pair<W, R>(Encoder<W, Object> encoder, Decoder<R> decoder) implements Codec<W, R> {
    @Override
    public void write(W out, Object value) {
      encoder.write(out, value);
    }

    @Override
    public @Nullable Object read(R in) {
      return decoder.read(in);
    }
  }
}
