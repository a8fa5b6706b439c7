package dev.amqpmapper.impl.generation;

/** How a format frames the elements of a sequence, or the entries of a map. */
public interface Container<W, R> {
  void beginWrite(W out, int size);

  void endWrite(W out);

  /**
   * Enters the container and returns the size that it claims, or a guess if the format gives none.
   */
  int beginRead(R in);

  /**
   * Returns whether there is an element at {@code index}; {@code size} is from {@link #beginRead}.
   */
  default boolean hasNext(R in, int index, int size) {
    return index < size;
  }

  void endRead(R in);
}
