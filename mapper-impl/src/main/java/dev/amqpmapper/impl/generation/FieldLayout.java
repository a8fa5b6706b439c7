package dev.amqpmapper.impl.generation;

/**
 * What a format writes and reads around one field's value. Best made a record, like {@link Layout}.
 */
public interface FieldLayout<W, R> {
  /** Writes what precedes a value that is present, such as its key. */
  default void beforeValue(W out) {}

  /** Writes the whole field when it has no value, key included. */
  void writeAbsent(W out);

  /**
   * Where fields go by name: consumes the next key if it is this field's, and returns whether it
   * was.
   */
  default boolean skipKey(R in) {
    return false;
  }

  /** Returns whether the field has no value, having consumed any null that says so. */
  boolean skipAbsent(R in);
}
