package dev.amqpmapper.dbus;

import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.ObjectCodecs;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import java.util.ArrayList;
import java.util.List;

/**
 * A struct. All its fields must be there.
 *
 * @param shape the signature
 * @param size how many fields it has
 */
record StructFrame(String shape, int size) implements Frame<DBusWriter, DBusReader> {
  private static final String USE_A_DICT =
      "Annotate the class with @AmqpComposite(encoding = MAP), which makes it a dict";

  /** Returns the codec of a class as a struct. */
  static Codec<DBusWriter, DBusReader> bind(
      Binder<DBusWriter, DBusReader> binder, ClassModel model) {
    if (model.properties().isEmpty()) {
      throw binder.cannotCarry(model.type(), "a struct with no fields", "Give it one");
    } else if (model.hasGaps()) {
      throw binder.cannotCarry(
          model.type(), "a gap between the indexes", "Declare a field for each gap");
    } else if (model.unknownFields() != null) {
      throw binder.cannotCarry(model.unknownFields(), "unknown fields in a struct", USE_A_DICT);
    }
    var signature = new StringBuilder("(");
    List<Codec<DBusWriter, DBusReader>> codecs = new ArrayList<>();
    for (Property property : model.properties()) {
      if (Optionals.of(property.type()) != null) {
        throw binder.cannotCarry(property, "an optional field in a struct", USE_A_DICT);
      }
      Codec<DBusWriter, DBusReader> codec = binder.bind(property);
      signature.append(Signatures.of(property, codec));
      codecs.add(codec);
    }
    String shape = Signatures.checked(model.type(), signature + ")");
    return ObjectCodecs.fixed(binder, model, new StructFrame(shape, codecs.size()), codecs);
  }

  @Override
  public void beginWrite(DBusWriter out, int fields) {
    out.beginStruct();
  }

  @Override
  public void endWrite(DBusWriter out) {
    out.endStruct();
  }

  @Override
  public int beginRead(DBusReader in) {
    in.beginStruct();
    return size;
  }

  @Override
  public void endRead(DBusReader in) {
    in.endStruct();
  }
}
