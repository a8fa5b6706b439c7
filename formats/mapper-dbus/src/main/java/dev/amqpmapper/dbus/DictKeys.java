package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.FramedCodec;
import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** The keys of fields in an {@code a{sv}}. A field with no value is left out. */
record DictKeys(AnyVariant any) implements Keys<DBusWriter, DBusReader> {
  @Override
  public Key<DBusWriter, DBusReader> keyOf(Property property) {
    return new Name(property.name());
  }

  /** Puts a value in a variant, unless it is one already. */
  @Override
  public Codec<DBusWriter, DBusReader> afterKey(
      Property property, Codec<DBusWriter, DBusReader> value) {
    String type = Signatures.of(property, value);
    return new EntryValue(type.equals("v") ? value : new FramedCodec<>(new InVariant(type), value));
  }

  @Override
  public Object readKey(DBusReader in) {
    in.beginEntry();
    return in.readString();
  }

  @Override
  public Runnable bookmark(DBusReader in) {
    return in.bookmark();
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

  @Override
  public void writeEntry(DBusWriter out, @Nullable Object key, @Nullable Object value) {
    String name = AnyVariant.requireStringKey(key);
    if (value == null) {
      throw DBusFormat.noNull().atKey(name);
    }
    writeValue(out.beginEntry().writeString(name), value);
  }

  @Override
  public void writeValue(DBusWriter out, @Nullable Object value) {
    any.write(out, requireNonNull(value));
    out.endEntry();
  }

  private record Name(String name) implements Key<DBusWriter, DBusReader> {
    @Override
    public byte[] bytes() {
      return Utf8.encode(name);
    }

    @Override
    public void write(DBusWriter out) {
      out.beginEntry().writeString(name);
    }

    @Override
    public boolean skip(DBusReader in) {
      return false;
    }
  }

  /** A variant that must hold one type. */
  private record InVariant(String type) implements Frame<DBusWriter, DBusReader> {
    @Override
    public Object shape() {
      return "v";
    }

    @Override
    public void beginWrite(DBusWriter out, int size) {
      out.openVariant(type);
    }

    @Override
    public void endWrite(DBusWriter out) {
      out.endVariant();
    }

    @Override
    public int beginRead(DBusReader in) {
      long offset = in.offset();
      String found = in.beginVariant().toString();
      if (!found.equals(type)) {
        throw new DecodeException(
            "Expected a variant of \"" + type + "\" but found " + Excerpt.of(found), offset);
      }
      return 1;
    }

    @Override
    public void endRead(DBusReader in) {
      in.endVariant();
    }
  }
}
