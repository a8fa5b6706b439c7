package dev.amqpmapper.impl.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of an object inside their frame, by position or by name. */
sealed interface Layout<W, R> permits ByPosition, ByName {
  /** Returns the fields in the order that they are written. */
  List<Slot<W, R>> slots();

  /** Returns how many positions or keys the fields take. */
  int size();

  /** Writes the content of the field that keeps unknown fields, after the known ones. */
  void writeUnknown(W out, Object unknown);

  /**
   * Reads all that is left in the frame. Its first {@code done} fields came in order and have been
   * read, as have the named fields whose bits are in {@code others}. It stores the value of each
   * remaining slot, and after them, the unknown fields.
   */
  void readRest(R in, @Nullable Object[] values, int done, long others, int size);
}
