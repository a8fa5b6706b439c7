package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.bytes.Utf8;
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
    return new EntryValue(type.equals("v") ? value : new InVariant(type, value));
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
}
