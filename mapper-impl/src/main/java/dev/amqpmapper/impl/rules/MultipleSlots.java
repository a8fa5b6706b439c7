package dev.amqpmapper.impl.rules;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Decoder;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code multiple} field outside AMQP: a plain sequence for which null and empty are the same.
 */
final class MultipleSlots {
  private MultipleSlots() {}

  static <W, R> Slot<W, R> of(Slot<W, R> plain, Access access) {
    Property property = plain.property();
    JavaType type = property.type();
    if (!type.isSequence()) {
      throw property.mistake("only a collection or array can be multiple", "Remove multiple");
    }
    Supplier<@Nullable Object> empty = Containers.empties(type, access);
    Decoder<R> decoder = plain.codec().decoder();
    return new Slot<>(
        property,
        plain.wire(),
        plain.layout(),
        Codec.of(plain.codec().encoder(), in -> Containers.nullIfEmpty(decoder.read(in))),
        plain.mandatory() ? Containers::nullIfEmpty : value -> value == null ? empty.get() : value,
        property.defaultText().isEmpty() ? empty : plain.absent(),
        plain.mandatory());
  }
}
