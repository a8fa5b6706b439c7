package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.Property;
import org.jspecify.annotations.Nullable;

/** How a format names the fields of one class. */
public interface Keys<W, R> extends PlainValues<W, R> {
  /** The key of one field. */
  interface Key<W, R> {
    /** Returns the key as it is written. */
    byte[] bytes();

    void write(W out);

    /**
     * Consumes the next key if it is this one, and returns whether it was. It may always say no.
     */
    boolean skip(R in);
  }

  /** Returns the key of a field, or throws {@link ModelException} if its name cannot be one. */
  Key<W, R> keyOf(Property property);

  /** Returns whether fields go in the order of their keys' bytes, and not as declared. */
  default boolean sorted() {
    return false;
  }

  /** Returns the codec of a field's value as it stands after its key. */
  default Codec<W, R> afterKey(Property property, Codec<W, R> value) {
    return value;
  }

  /** Reads the next key, as it should be kept if it is unknown. */
  default @Nullable Object readKey(R in) {
    return readValue(in);
  }

  /** Returns the field name that a key stands for, or null if it cannot be one. */
  default @Nullable String nameOf(@Nullable Object key) {
    return key instanceof String name ? name : null;
  }

  /** Returns what takes a reader back to its next value, from anywhere inside that. */
  Runnable bookmark(R in);

  /** Writes an entry that was kept as unknown. */
  default void writeEntry(W out, @Nullable Object key, @Nullable Object value) {
    writeValue(out, key);
    writeValue(out, value);
  }
}
