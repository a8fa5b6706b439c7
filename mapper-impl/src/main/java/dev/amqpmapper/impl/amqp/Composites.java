package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.UnknownFields;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.stream.MapKey;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Binds a record or class to a list or map of its fields, described or bare. */
final class Composites {
  private Composites() {}

  static Binding bind(Binder binder, ClassModel model, Declaration declaration) {
    boolean list = declaration.isList();
    Descriptor descriptor = declaration.descriptor();
    UnknownFields.check(model, list);
    List<Slot<AmqpWriter, AmqpReader>> slots = new ArrayList<>();
    int position = 0;
    for (Property property : model.properties()) {
      Slot<AmqpWriter, AmqpReader> slot =
          slot(
              binder,
              property,
              list
                  ? new ListLayout.Position(property.position() - position)
                  : new MapLayout.Entry(keyOf(property, descriptor != null)));
      if (!property.defaultText().isEmpty()) {
        binder.whenComplete(() -> checkDefault(slot));
      }
      slots.add(slot);
      position = property.position() + 1;
    }
    Layout<AmqpWriter, AmqpReader> layout =
        list
            ? new ListLayout(descriptor, binder.settings().trailingNulls())
            : new MapLayout(descriptor, model.unknownFields() != null);
    return Binding.of(
        ObjectCodecs.generate(model, binder.format(), layout, slots),
        Shape.of(list ? AmqpType.LIST : AmqpType.MAP).describedBy(descriptor));
  }

  private static Slot<AmqpWriter, AmqpReader> slot(
      Binder binder, Property property, FieldLayout<AmqpWriter, AmqpReader> layout) {
    AmqpField field = property.annotation(AmqpField.class);
    if (field != null && field.multiple()) {
      if (property.annotation(AmqpUsing.class) != null) {
        throw property.mistake(
            "its own codec writes the whole field, so multiple would do nothing",
            "Remove multiple or @AmqpUsing");
      }
      return Multiple.slot(binder, property, layout);
    }
    Binding binding = binder.bindField(property, Request.of(property));
    return Slot.of(property, binder.format(), layout, binding.codec(), binder.settings().access());
  }

  /**
   * A default that fits the Java type but not the wire's would give objects that cannot be written.
   */
  private static void checkDefault(Slot<AmqpWriter, AmqpReader> slot) {
    Object value = slot.absent().get();
    Object content = slot.present() == null ? value : slot.present().apply(value);
    try {
      if (content != null) {
        slot.codec().write(new AmqpWriter(), content);
      }
    } catch (EncodeException e) {
      throw slot.property()
          .mistake(
              "the default cannot be written: " + e.reason(), "Correct or remove defaultValue");
    }
  }

  private static MapKey keyOf(Property property, boolean symbol) {
    if (symbol && !Ascii.is(property.name())) {
      throw property.mistake(
          "the key of a described map is a symbol, which must be ASCII",
          "Give it an ASCII name with @AmqpField(name = ...)");
    }
    return symbol ? MapKey.of(Symbol.of(property.name())) : MapKey.of(property.name());
  }
}
