package dev.amqpmapper.dbus;

import dev.amqpmapper.impl.binding.Codec;
import org.jspecify.annotations.Nullable;

/** A value in a dict, which closes its entry. */
record EntryValue(Codec<DBusWriter, DBusReader> codec) implements Codec<DBusWriter, DBusReader> {
  @Override
  public Object shape() {
    return codec.shape();
  }

  @Override
  public void write(DBusWriter out, Object value) {
    codec.write(out, value);
    out.endEntry();
  }

  @Override
  public @Nullable Object read(DBusReader in) {
    Object value = codec.read(in);
    in.endEntry();
    return value;
  }
}
