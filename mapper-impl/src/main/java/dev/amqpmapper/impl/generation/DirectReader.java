package dev.amqpmapper.impl.generation;

import org.jspecify.annotations.Nullable;

/**
 * The generated code that reads one type. It leaves its last position in the source. This class
 * itself declines everything.
 */
public class DirectReader {

  protected DirectReader() {}

  /** Reads a value that ends by {@code limit}, or declines by returning null. */
  public @Nullable Object read(Source in, byte[] bytes, int at, int limit, int depth) {
    return null;
  }

  /**
   * Reads all the content of an object's frame and makes the object, or declines.
   *
   * @param size the size that the frame claims
   * @param depth the depth inside the frame
   * @param start where the frame began
   */
  public @Nullable Object readFields(
      Source in, byte[] bytes, int at, int end, int size, int depth, int start) {
    return null;
  }
}
