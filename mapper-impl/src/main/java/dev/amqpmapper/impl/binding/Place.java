package dev.amqpmapper.impl.binding;

import org.jspecify.annotations.Nullable;

/** A place for one value, which may be null: a field, an element, or a whole document. */
public sealed interface Place<W, R> permits Element, Slot {
  /** Returns the codec of a value that is not null. */
  Codec<W, R> codec();

  void write(W out, @Nullable Object value);

  @Nullable Object read(R in);
}
