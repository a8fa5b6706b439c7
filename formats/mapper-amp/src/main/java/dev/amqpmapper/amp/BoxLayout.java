package dev.amqpmapper.amp;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Encoder;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.impl.rules.UnknownFields;
import dev.amqpmapper.internal.bytes.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fields by name, in a box. One that has no value is left out, as an optional argument is. */
record BoxLayout(Encoder<AmpWriter, Object> untyped)
    implements Layout<AmpWriter, AmpReader>, Layout.Keys<AmpReader> {
  static Codec<AmpWriter, AmpReader> codec(Binder<AmpWriter, AmpReader> binder, ClassModel model) {
    UnknownFields.check(model, false);
    List<Slot<AmpWriter, AmpReader>> slots = new ArrayList<>();
    for (Property property : model.properties()) {
      byte[] key = Utf8.encode(property.name());
      if (key.length > Framing.MAX_KEY_LENGTH) {
        throw property.mistake(
            "its name has " + key.length + " bytes, but an AMP key has at most 255",
            "Shorten it with @AmqpField(name = ...)");
      }
      slots.add(binder.slot(property, new Entry(key), binder.bind(property).codec()));
    }
    // In Twisted's order, so that nothing moves on write, and reads find the keys in turn.
    slots.sort(Comparator.comparing(slot -> ((Entry) slot.layout()).key, Arrays::compareUnsigned));
    return ObjectCodecs.generate(
        model, binder.wire(), new BoxLayout(binder.byRuntimeClass()), slots);
  }

  @Override
  public void beginWrite(AmpWriter out) {
    out.beginBox();
  }

  @Override
  public void writeUnknown(AmpWriter out, Object unknown) {
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) unknown).entrySet()) {
      if (entry.getKey() == null || entry.getValue() == null) {
        throw AmpFormat.noNull();
      }
      untyped.write(out, entry.getKey());
      untyped.write(out, entry.getValue());
    }
  }

  @Override
  public void endWrite(AmpWriter out) {
    out.endBox();
  }

  @Override
  public void beginRead(AmpReader in) {
    in.beginBox();
  }

  @Override
  public void endRead(AmpReader in) {
    in.endBox();
  }

  @Override
  public Keys<AmpReader> keys() {
    return this;
  }

  @Override
  public boolean hasNext(AmpReader in) {
    return in.hasNext();
  }

  @Override
  public Object readKey(AmpReader in) {
    return in.readString();
  }

  @Override
  public @Nullable String nameOf(@Nullable Object key) {
    return (String) key;
  }

  @Override
  public void skipValue(AmpReader in) {
    in.skipValue();
  }

  @Override
  public Object readValue(AmpReader in) {
    return in.readUntyped();
  }

  /** A field after its key. */
  @SuppressWarnings("ArrayRecordComponent") // A record so that the JIT trusts it; never compared.
  private record Entry(byte[] key) implements FieldLayout<AmpWriter, AmpReader> {
    @Override
    public void beforeValue(AmpWriter out) {
      out.writeBinary(key);
    }

    @Override
    public void writeAbsent(AmpWriter out) {}

    @Override
    public boolean skipKey(AmpReader in) {
      return in.takeIfEqual(key);
    }

    @Override
    public boolean skipAbsent(AmpReader in) {
      return false;
    }
  }
}
