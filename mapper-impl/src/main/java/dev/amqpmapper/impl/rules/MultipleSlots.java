package dev.amqpmapper.impl.rules;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Decoder;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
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
    IntFunction<Collection<@Nullable Object>> collections = Containers.collections(type, access);
    Supplier<@Nullable Object> empty =
        () ->
            type.raw().isArray()
                ? Containers.toArray(List.of(), type.element().raw())
                : collections.apply(0);
    Decoder<R> decoder = plain.codec().decoder();
    return new Slot<>(
        property,
        plain.wire(),
        plain.layout(),
        Codec.of(plain.codec().encoder(), in -> nullIfEmpty(decoder.read(in))),
        plain.mandatory()
            ? MultipleSlots::nullIfEmpty
            : value -> value == null ? empty.get() : value,
        property.defaultText().isEmpty() ? empty : plain.absent(),
        plain.mandatory());
  }

  private static @Nullable Object nullIfEmpty(@Nullable Object values) {
    if (values instanceof Iterable<?> items) {
      return items.iterator().hasNext() ? values : null;
    }
    return values == null || Array.getLength(values) == 0 ? null : values;
  }
}
