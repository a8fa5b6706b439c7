package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * A value in a variant, which must hold its type or a {@link StandIn} for that.
 *
 * @param type the signature of the value
 * @param codec its codec
 */
record InVariant(String type, Codec<DBusWriter, DBusReader> codec)
    implements Codec<DBusWriter, DBusReader> {
  @Override
  public Object shape() {
    return "v";
  }

  @Override
  public void write(DBusWriter out, Object value) {
    codec.write(out.openVariant(type), value);
    out.endVariant();
  }

  @Override
  public @Nullable Object read(DBusReader in) {
    long offset = in.offset();
    String found = in.beginVariant().toString();
    Object value = found.equals(type) ? codec.read(in) : readStandIn(in, found, offset);
    in.endVariant();
    return value;
  }

  private @Nullable Object readStandIn(DBusReader in, String found, long offset) {
    return StandIn.read(
        in,
        found,
        type,
        () -> codec.read(in),
        () ->
            new DecodeException(
                "Expected a variant of \"" + type + "\" but found " + Excerpt.of(found), offset));
  }
}
