package dev.amqpmapper.impl.binding;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one Java type through a format's writer {@code W} and reader {@code R}. Null is
 * the business of whatever holds the value: an {@link Element} or a {@link Slot}.
 */
public interface Codec<W, R> {
  /** The {@link #shape} of a recursive type, as its own fields see it while they are bound. */
  String UNFINISHED = "unfinished";

  /** Returns what the format knows of all values on the wire, such as their D-Bus signature. */
  Object shape();

  void write(W out, Object value);

  /** Reads a value that is not a null. A null result counts as absent. */
  @Nullable Object read(R in);

  /** Returns the codec that this one leaves the usual values to, unchanged; most often itself. */
  default Codec<W, R> usual() {
    return this;
  }

  /** Joins two functions, such as a writer's and a reader's own methods. */
  @SuppressWarnings("unchecked") // The function casts its argument.
  static <W, R, T> Codec<W, R> of(
      Object shape, BiConsumer<W, T> writer, Function<R, ? extends @Nullable Object> reader) {
    return new Functions<>(shape, (BiConsumer<W, Object>) writer, reader);
  }

  /** Two functions as one codec. */
  record Functions<W, R>(
      Object shape, BiConsumer<W, Object> writer, Function<R, ? extends @Nullable Object> reader)
      implements Codec<W, R> {
    @Override
    public void write(W out, Object value) {
      writer.accept(out, value);
    }

    @Override
    public @Nullable Object read(R in) {
      return reader.apply(in);
    }
  }
}
