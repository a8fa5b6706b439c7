package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.UnknownFields;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fields by name, in an {@code a{sv}}. One that has no value is left out. */
record DictLayout(AnyVariant any, Set<String> names)
    implements Layout<DBusWriter, DBusReader>, Layout.Keys<DBusReader> {
  static Mapping<DBusWriter, DBusReader> mapping(
      Binder<DBusWriter, DBusReader> binder, ClassModel model, AnyVariant any) {
    UnknownFields.check(model, false);
    List<Slot<DBusWriter, DBusReader>> slots = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Property property : model.properties()) {
      Mapping<DBusWriter, DBusReader> field = binder.bind(property);
      var entry =
          new Entry(property.name(), Structures.signatureOf(property, field), field.codec());
      slots.add(binder.slot(property, entry, entry));
      names.add(property.name());
    }
    return new Mapping<>(
        ObjectCodecs.generate(model, binder.wire(), new DictLayout(any, names), slots), "a{sv}");
  }

  @Override
  public void beginWrite(DBusWriter out) {
    out.beginMap();
  }

  @Override
  public void writeUnknown(DBusWriter out, Object unknown) {
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) unknown).entrySet()) {
      String key = AnyVariant.requireStringKey(entry.getKey());
      if (names.contains(key)) {
        throw new EncodeException("Duplicate map key " + Excerpt.of(key));
      } else if (entry.getValue() == null) {
        throw DBusFormat.noNull().atKey(key);
      }
      any.write(out.beginEntry().writeString(key), entry.getValue());
      out.endEntry();
    }
  }

  @Override
  public void endWrite(DBusWriter out) {
    out.endMap();
  }

  @Override
  public void beginRead(DBusReader in) {
    in.beginMap();
  }

  @Override
  public void endRead(DBusReader in) {
    in.endMap();
  }

  @Override
  public Keys<DBusReader> keys() {
    return this;
  }

  @Override
  public boolean hasNext(DBusReader in) {
    return in.hasNext();
  }

  @Override
  public Object readKey(DBusReader in) {
    in.beginEntry();
    return in.readString();
  }

  @Override
  public @Nullable String nameOf(@Nullable Object key) {
    return (String) key;
  }

  @Override
  public void skipValue(DBusReader in) {
    ValueReader.skip(in, "v", 0);
    in.endEntry();
  }

  @Override
  public Object readValue(DBusReader in) {
    Variant value = in.readVariant();
    in.endEntry();
    return value;
  }

  /** A field after its key, in a variant unless it is one already. It closes its dict entry. */
  private record Entry(String key, String type, Codec<DBusWriter, DBusReader> codec)
      implements FieldLayout<DBusWriter, DBusReader>, Codec<DBusWriter, DBusReader> {
    @Override
    public void beforeValue(DBusWriter out) {
      out.beginEntry().writeString(key);
    }

    @Override
    public void write(DBusWriter out, Object value) {
      if (type.equals("v")) {
        codec.write(out, value);
      } else {
        codec.write(out.openVariant(type), value);
        out.endVariant();
      }
      out.endEntry();
    }

    @Override
    public void writeAbsent(DBusWriter out) {}

    @Override
    public boolean skipAbsent(DBusReader in) {
      return false;
    }

    @Override
    public @Nullable Object read(DBusReader in) {
      Object value = type.equals("v") ? codec.read(in) : readWrapped(in);
      in.endEntry();
      return value;
    }

    private @Nullable Object readWrapped(DBusReader in) {
      long offset = in.offset();
      String found = in.beginVariant().toString();
      if (!found.equals(type)) {
        throw new DecodeException(
            "Expected a variant of \"" + type + "\" but found " + Excerpt.of(found), offset);
      }
      Object value = codec.read(in);
      in.endVariant();
      return value;
    }
  }
}
