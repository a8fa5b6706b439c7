package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fields by name, in a map with string keys. */
record MapLayout(int size, boolean keepsUnknown)
    implements Layout<MessagePackWriter, MessagePackReader>, Layout.Keys<MessagePackReader> {
  static Codec<MessagePackWriter, MessagePackReader> codec(
      Binder<MessagePackWriter, MessagePackReader> binder,
      ClassModel model,
      MessagePackFormat format) {
    List<Slot<MessagePackWriter, MessagePackReader>> slots = new ArrayList<>();
    for (Property property : model.properties()) {
      byte[] key =
          new MessagePackWriter()
              .compatibilityMode(format.compatible())
              .writeString(property.name())
              .toByteArray();
      slots.add(binder.slot(property, new Entry(key), binder.bind(property).codec()));
    }
    if (format.sortKeys()) { // So that nothing moves on write, and reads find the keys in turn.
      slots.sort(
          Comparator.comparing(slot -> ((Entry) slot.layout()).key, Arrays::compareUnsigned));
    }
    return ObjectCodecs.generate(
        model, format, new MapLayout(slots.size(), model.unknownFields() != null), slots);
  }

  @Override
  public void beginWrite(MessagePackWriter out) {
    out.beginMap(size);
  }

  @Override
  public void writeUnknown(MessagePackWriter out, Object unknown) {
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) unknown).entrySet()) {
      out.writeValue(entry.getKey()).writeValue(entry.getValue());
    }
  }

  @Override
  public void endWrite(MessagePackWriter out) {
    if (keepsUnknown) {
      out.endMap();
    } else {
      out.endMapOfDistinctKeys();
    }
  }

  @Override
  public void beginRead(MessagePackReader in) {
    in.beginMap();
  }

  @Override
  public void endRead(MessagePackReader in) {
    in.endMap();
  }

  @Override
  public Keys<MessagePackReader> keys() {
    return this;
  }

  @Override
  public boolean hasNext(MessagePackReader in) {
    return in.remaining() != 0;
  }

  @Override
  public @Nullable Object readKey(MessagePackReader in) {
    return in.readValue();
  }

  @Override
  public @Nullable String nameOf(@Nullable Object key) {
    return key instanceof String name ? name : null;
  }

  @Override
  public void skipValue(MessagePackReader in) {
    in.skipValue();
  }

  @Override
  public @Nullable Object readValue(MessagePackReader in) {
    return in.readValue();
  }

  /** A field after its encoded key. */
  @SuppressWarnings("ArrayRecordComponent") // A record so that the JIT trusts it; never compared.
  private record Entry(byte[] key) implements FieldLayout<MessagePackWriter, MessagePackReader> {
    @Override
    public void beforeValue(MessagePackWriter out) {
      out.writeEncoded(key);
    }

    @Override
    public void writeAbsent(MessagePackWriter out) {
      out.writeEncoded(key);
      out.writeNull();
    }

    @Override
    public boolean skipKey(MessagePackReader in) {
      return in.remaining() != 0 && in.takeIfEqual(key);
    }

    @Override
    public boolean skipAbsent(MessagePackReader in) {
      return in.skipNull();
    }
  }
}
