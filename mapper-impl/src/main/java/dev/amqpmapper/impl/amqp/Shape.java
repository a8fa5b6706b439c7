package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all values of a type have in common on the wire. It tells alternatives apart, and gives an
 * empty array its element constructor.
 *
 * @param descriptors the descriptors, outermost first
 * @param type the primitive type beneath them, or null if that varies or is not known
 */
record Shape(List<Descriptor> descriptors, @Nullable AmqpType type) {
  static final Shape VARIOUS = of(null);

  static Shape of(@Nullable AmqpType type) {
    return new Shape(List.of(), type);
  }

  Shape describedBy(@Nullable Descriptor descriptor) {
    if (descriptor == null) {
      return this;
    }
    List<Descriptor> all = new ArrayList<>(descriptors);
    all.add(0, descriptor);
    return new Shape(List.copyOf(all), type);
  }

  /** Returns whether the values are of this primitive type, with no descriptor. */
  boolean isBare(AmqpType primitive) {
    return descriptors.isEmpty() && type == primitive;
  }
}
