package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Works out, from a field's type and annotation, what counts as no value and what none reads as.
 */
final class Slots {
  private Slots() {}

  /** Returns the slot of a field; the other parameters are those of {@link Slot}. */
  static <W, R> Slot<W, R> of(
      Binder<W, R> binder,
      Property property,
      Codec<W, R> codec,
      Keys.@Nullable Key<W, R> key,
      int gap,
      boolean nullable) {
    Access access = binder.settings().access();
    Wire<W, R> wire = binder.wire();
    Optionals optional = Optionals.of(property.type());
    boolean hasDefault = !property.defaultText().isEmpty();
    Supplier<@Nullable Object> absent = Literals.defaultOf(property, access);
    UnaryOperator<@Nullable Object> toWire = null;
    UnaryOperator<@Nullable Object> fromWire = null;
    if (property.multiple()) {
      Supplier<@Nullable Object> empty = Containers.empties(property.type(), access);
      absent = hasDefault ? absent : empty;
      fromWire = Containers::nullIfEmpty;
      toWire =
          property.mandatory() || binder.containers().writesNoValuesAsNull()
              ? fromWire
              : orElse(empty);
    } else if (optional != null) {
      toWire = Optionals::unwrap;
      fromWire = optional::wrap;
    }
    if (hasDefault && key == null && nullable && !wire.hasNull()) {
      toWire = orElse(absent); // Where null could be written, it would read as the default.
    }
    var slot = new Slot<>(property, wire, codec, key, gap, nullable, toWire, fromWire, absent);
    if (hasDefault) {
      binder.whenComplete(() -> checkDefault(binder, slot));
    }
    return slot;
  }

  private static UnaryOperator<@Nullable Object> orElse(Supplier<@Nullable Object> other) {
    return value -> value != null ? value : other.get();
  }

  /** A default that fits the Java type but not the wire's gives objects that cannot be written. */
  private static <W, R> void checkDefault(Binder<W, R> binder, Slot<W, R> slot) {
    Object content = slot.contentOf(slot.absent().get());
    try {
      if (content != null) {
        binder.containers().checkConstant(slot.codec(), content);
      }
    } catch (EncodeException e) {
      throw slot.property()
          .mistake(
              "the default cannot be written: " + e.reason(), "Correct or remove defaultValue");
    }
  }
}
