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
   * Reads all that is left in the frame, whose first {@code done} fields came in order and have
   * been read. It stores the value of each other slot, and after them, the unknown fields.
   */
  void readRest(R in, @Nullable Object[] values, int done, int size);
}
