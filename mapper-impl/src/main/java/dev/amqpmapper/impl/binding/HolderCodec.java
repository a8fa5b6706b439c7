package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.Conversion;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a type that holds one value which may be null, as a reference does. A null on the
 * wire is an empty holder.
 */
public record HolderCodec<W, R>(Conversion conversion, Element<W, R> content)
    implements Codec<W, R> {

  /** Returns what null reads as: an empty holder if the codec is that of one, or else a blank. */
  static @Nullable Object emptyOr(Codec<?, ?> codec, @Nullable Object blank) {
    return codec.usual() instanceof HolderCodec<?, ?> holder
        ? holder.conversion.fromWire().apply(null)
        : blank;
  }

  /** Returns null for an empty holder, and anything else as it is. */
  static @Nullable Object nullIfEmpty(Codec<?, ?> codec, @Nullable Object value) {
    return value != null
            && codec.usual() instanceof HolderCodec<?, ?> holder
            && holder.conversion.toWire().apply(value) == null
        ? null
        : value;
  }

  @Override
  public Object shape() {
    return content.codec().shape();
  }

  @Override
  public void write(W out, Object holder) {
    content.write(out, conversion.toWire().apply(holder));
  }

  @Override
  public Object read(R in) {
    return conversion.fromWire().apply(content.read(in));
  }
}
