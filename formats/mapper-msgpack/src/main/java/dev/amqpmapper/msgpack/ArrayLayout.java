package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.internal.collect.FrozenList;
import java.util.ArrayList;
import java.util.List;

/** Fields by position, in an array of {@code size} values. A shorter or longer one is read too. */
record ArrayLayout(int size) implements Layout<MessagePackWriter, MessagePackReader> {
  static Codec<MessagePackWriter, MessagePackReader> codec(
      Binder<MessagePackWriter, MessagePackReader> binder, ClassModel model) {
    List<Slot<MessagePackWriter, MessagePackReader>> slots = new ArrayList<>();
    int position = 0;
    for (Property property : model.properties()) {
      slots.add(
          binder.slot(
              property,
              new Position(property.position() - position),
              binder.bind(property).codec()));
      position = property.position() + 1;
    }
    return ObjectCodecs.generate(model, binder.wire(), new ArrayLayout(position), slots);
  }

  @Override
  public void beginWrite(MessagePackWriter out) {
    out.beginArray(size);
  }

  @Override
  public void writeUnknown(MessagePackWriter out, Object unknown) {
    for (Object value : (List<?>) unknown) {
      out.writeValue(value);
    }
  }

  @Override
  public void endWrite(MessagePackWriter out) {
    out.endArray();
  }

  @Override
  public void beginRead(MessagePackReader in) {
    in.beginArray();
  }

  @Override
  public Object readUnknown(MessagePackReader in) {
    var values = new FrozenList.Builder(in.remaining());
    while (in.remaining() != 0) {
      values.add(in.readValue());
    }
    return values.build();
  }

  @Override
  public void endRead(MessagePackReader in) {
    while (in.remaining() != 0) {
      in.skipValue();
    }
    in.endArray();
  }

  /** A field that comes after {@code gap} positions that no field has. */
  private record Position(int gap) implements FieldLayout<MessagePackWriter, MessagePackReader> {
    @Override
    public void beforeValue(MessagePackWriter out) {
      for (int i = 0; i < gap; i++) {
        out.writeNull();
      }
    }

    @Override
    public void writeAbsent(MessagePackWriter out) {
      beforeValue(out);
      out.writeNull();
    }

    @Override
    public boolean skipAbsent(MessagePackReader in) {
      for (int i = 0; i < gap && in.remaining() != 0; i++) {
        in.skipValue();
      }
      return in.remaining() == 0 || in.skipNull();
    }
  }
}
