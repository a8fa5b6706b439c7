package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.impl.model.Models;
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

  /** Returns the slot of a field that goes by name. */
  static <W, R> Slot<W, R> named(Binder<W, R> binder, Property property, Keys<W, R> keys) {
    Keys.Key<W, R> key = keys.keyOf(property);
    Codec<W, R> codec = binder.bind(property);
    return of(binder, property, codec, keys.afterKey(property, codec), key, 0, true);
  }

  /** Returns the slot of a field that goes by position; see {@link Slot} for the parameters. */
  static <W, R> Slot<W, R> positional(
      Binder<W, R> binder, Property property, Codec<W, R> codec, int gap, boolean nullable) {
    return of(binder, property, codec, codec, null, gap, nullable);
  }

  private static <W, R> Slot<W, R> of(
      Binder<W, R> binder,
      Property property,
      Codec<W, R> codec,
      Codec<W, R> framed,
      Keys.@Nullable Key<W, R> key,
      int gap,
      boolean nullable) {
    Models models = binder.settings().models();
    Wire<W, R> wire = binder.wire();
    Optionals optional = Optionals.of(property.type());
    boolean hasDefault = !property.defaultText().isEmpty();
    Supplier<@Nullable Object> blank = Literals.defaultOf(property, models);
    UnaryOperator<@Nullable Object> toWire = null;
    UnaryOperator<@Nullable Object> fromWire = null;
    if (property.multiple()) {
      Supplier<@Nullable Object> empty = Containers.empties(property.type(), models.access());
      blank = hasDefault ? blank : empty;
      fromWire = Containers::nullIfEmpty;
      toWire =
          property.mandatory() || binder.containers().writesNoValuesAsNull()
              ? fromWire
              : orElse(empty);
    } else if (optional != null) {
      toWire = Optionals::unwrap;
      fromWire = optional::wrap;
    } else if (models.holdsNull(property.type())) {
      blank = hasDefault ? blank : () -> HolderCodec.emptyOr(codec, null);
      toWire = value -> HolderCodec.nullIfEmpty(codec, value);
    }
    if (hasDefault && key == null && nullable && !wire.hasNull()) {
      toWire = orElse(blank); // Where null could be written, it would read as the default.
    }
    Property.Initial initial =
        hasDefault
                || property.mandatory()
                || !nullable
                || (property.multiple() && property.type().nonNull())
            ? Property.Initial.NEVER
            : property.initial();
    var slot =
        new Slot<>(property, wire, framed, key, gap, nullable, toWire, fromWire, blank, initial);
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
    Object content = slot.contentOf(slot.blank().get());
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
