package dev.amqpmapper.dbus;

import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.impl.rules.Mapping;
import java.util.ArrayList;
import java.util.List;

/** Fields by position, in a struct. Every one must be there. */
record StructLayout()
    implements Layout<DBusWriter, DBusReader>, FieldLayout<DBusWriter, DBusReader> {
  private static final String USE_A_DICT =
      "Annotate the class with @AmqpComposite(encoding = MAP), which makes it a dict";

  static Mapping<DBusWriter, DBusReader> mapping(
      Binder<DBusWriter, DBusReader> binder, ClassModel model) {
    if (model.properties().isEmpty()) {
      throw binder.cannotCarry(model.type(), "a struct with no fields", "Give it one");
    } else if (model.hasGaps()) {
      throw binder.cannotCarry(
          model.type(), "a gap between the indexes", "Declare a field for each gap");
    } else if (model.unknownFields() != null) {
      throw binder.cannotCarry(model.unknownFields(), "unknown fields in a struct", USE_A_DICT);
    }
    var layout = new StructLayout();
    var signature = new StringBuilder("(");
    List<Slot<DBusWriter, DBusReader>> slots = new ArrayList<>();
    for (Property property : model.properties()) {
      if (Optionals.of(property.type()) != null) {
        throw binder.cannotCarry(property, "an optional field in a struct", USE_A_DICT);
      }
      Mapping<DBusWriter, DBusReader> field = binder.bind(property);
      signature.append(Structures.signatureOf(property, field));
      slots.add(defaultForNull(binder.slot(property, layout, field.codec())));
    }
    return Structures.checked(
        model.type(),
        ObjectCodecs.generate(model, binder.wire(), layout, slots),
        signature.append(')').toString());
  }

  /** Other formats read null as a field's default, so here the default is written in its place. */
  private static Slot<DBusWriter, DBusReader> defaultForNull(Slot<DBusWriter, DBusReader> slot) {
    if (slot.property().defaultText().isEmpty() || slot.mandatory()) {
      return slot;
    }
    return new Slot<>(
        slot.property(),
        slot.wire(),
        slot.layout(),
        slot.codec(),
        value -> value != null ? value : slot.absent().get(),
        slot.absent(),
        false);
  }

  @Override
  public void beginWrite(DBusWriter out) {
    out.beginStruct();
  }

  @Override
  public void writeAbsent(DBusWriter out) {
    throw DBusFormat.noNull();
  }

  @Override
  public void endWrite(DBusWriter out) {
    out.endStruct();
  }

  @Override
  public void beginRead(DBusReader in) {
    in.beginStruct();
  }

  @Override
  public boolean skipAbsent(DBusReader in) {
    return false;
  }

  @Override
  public void endRead(DBusReader in) {
    in.endStruct();
  }
}
