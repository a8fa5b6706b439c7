package dev.amqpmapper.impl.binding;

import org.jspecify.annotations.Nullable;

/** What a format puts around the elements of a sequence, or the entries or fields of anything. */
public interface Frame<W, R> {
  /** Returns the {@linkplain Codec#shape shape} of the whole. */
  Object shape();

  void beginWrite(W out, int size);

  void endWrite(W out);

  /** Enters the container and returns the size that it claims, or a guess if it gives none. */
  int beginRead(R in);

  /** Returns whether there is an element at an index; {@code size} is from {@link #beginRead}. */
  default boolean hasNext(R in, int index, int size) {
    return index < size;
  }

  void endRead(R in);

  /**
   * Reads an object that has something more around this frame, by way of its {@code whole} codec.
   * Returns null, having read nothing, if the next value has not.
   */
  default @Nullable Object readOther(R in, Codec<W, R> whole) {
    return null;
  }

  /** Nothing at all, around one value. */
  record Bare<W, R>(Codec<W, R> content) implements Frame<W, R> {
    @Override
    public Object shape() {
      return content.shape();
    }

    @Override
    public void beginWrite(W out, int size) {}

    @Override
    public void endWrite(W out) {}

    @Override
    public int beginRead(R in) {
      return 1;
    }

    @Override
    public void endRead(R in) {}
  }
}
