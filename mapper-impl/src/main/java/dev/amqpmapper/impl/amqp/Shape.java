package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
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
  static final Shape VARIOUS = new Shape(List.of(), null);

  static Shape of(@Nullable AmqpType type) {
    return new Shape(List.of(), type);
  }

  /** Returns the shape of a codec's values. For a recursive type, that must be complete. */
  static Shape of(Codec<AmqpWriter, AmqpReader> codec) {
    return (Shape) codec.shape();
  }

  Shape describedBy(@Nullable Mark mark) {
    if (mark == null) {
      return this;
    }
    List<Descriptor> all = new ArrayList<>(descriptors);
    all.add(0, mark.descriptor());
    return new Shape(List.copyOf(all), type);
  }

  /** Returns the descriptors as they are written. */
  List<Object> descriptorValues() {
    return descriptors.stream().map(Descriptor::value).toList();
  }

  /** Returns whether the values are of this primitive type, with no descriptor. */
  boolean isBare(AmqpType primitive) {
    return descriptors.isEmpty() && type == primitive;
  }
}
