package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.DecodeException;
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
 * @param nonNull whether the language that declared the type rules out null
 */
public record Element<W, R>(
    Wire<W, R> wire, Codec<W, R> codec, boolean nullable, @Nullable Object absent, boolean nonNull)
    implements Place<W, R> {

  public static <W, R> Element<W, R> of(Wire<W, R> wire, JavaType type, Codec<W, R> codec) {
    return new Element<>(
        wire, codec, !type.raw().isPrimitive(), Optionals.absent(type), type.nonNull());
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
    if (nonNull) {
      return readNonNull(in);
    }
    return nullable && wire.skipNull(in, codec)
        ? HolderCodec.emptyOr(codec, absent)
        : codec.read(in);
  }

  private Object readNonNull(R in) {
    long offset = wire.offset(in);
    Object value =
        nullable && wire.skipNull(in, codec) ? HolderCodec.emptyOr(codec, absent) : codec.read(in);
    if (value == null) {
      throw new DecodeException("Found null, but the type is not nullable", offset);
    }
    return value;
  }

  /** Returns whether every null reads as {@link #absent}. */
  public boolean takesNull() {
    return nullable && !nonNull && !(codec.usual() instanceof HolderCodec);
  }
}
