package dev.amqpmapper.impl.generation;

import org.jspecify.annotations.Nullable;

/**
 * How a format lays out the fields of one class. Generated code holds it as a constant, so if it is
 * a record, whose fields the JIT trusts to be final, its calls reduce to those on the reader and
 * writer.
 */
public interface Layout<W, R> {
  void beginWrite(W out);

  void endWrite(W out);

  void beginRead(R in);

  /** Leaves the value, skipping or refusing what the class has no field for. */
  void endRead(R in);

  /** Returns how to read fields by name, or null if they go by position. */
  default @Nullable Keys<R> keys() {
    return null;
  }

  /** Writes the content of the field that keeps unknown fields, after the known ones. */
  default void writeUnknown(W out, Object unknown) {
    throw new UnsupportedOperationException();
  }

  /** Reads the fields after the last known position, for a class that keeps them. */
  default Object readUnknown(R in) {
    throw new UnsupportedOperationException();
  }

  /** Reads entries that are not in the order of the class's fields. */
  interface Keys<R> {
    boolean hasNext(R in);

    /** Reads the next key, as it should be kept if it is unknown. */
    @Nullable Object readKey(R in);

    /** Returns the field name that a key stands for, or null if it cannot be one. */
    @Nullable String nameOf(@Nullable Object key);

    void skipValue(R in);

    /** Reads the value of an unknown key, for a class that keeps those. */
    @Nullable Object readValue(R in);
  }
}
