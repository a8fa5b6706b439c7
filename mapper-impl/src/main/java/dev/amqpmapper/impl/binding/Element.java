package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import org.jspecify.annotations.Nullable;

/**
 * A value that is no field: an element, a key, a map's value, or a whole document.
 *
 * @param wire the format
 * @param codec the codec of a value that is not null
 * @param nullable whether null is read; a primitive's codec gets to refuse it
 * @param absent what null reads as: null or an empty optional
 */
public record Element<W, R>(
    Wire<W, R> wire, Codec<W, R> codec, boolean nullable, @Nullable Object absent)
    implements Place<W, R> {

  public static <W, R> Element<W, R> of(Wire<W, R> wire, JavaType type, Codec<W, R> codec) {
    return new Element<>(wire, codec, !type.raw().isPrimitive(), Optionals.absent(type));
  }

  @Override
  public void write(W out, @Nullable Object value) {
    if (value == null) {
      wire.writeNull(out);
    } else {
      codec.write(out, value);
    }
  }

  @Override
  public @Nullable Object read(R in) {
    return nullable && wire.skipNull(in) ? absent : codec.read(in);
  }
}
