package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.JavaType;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Holds a user's codec to exactly one value; one more or less would shift every field after it.
 *
 * @param owner the class of the user's codec
 * @param codec its two methods
 * @param offsets gives a reader's offset
 * @param written gives a number that rises by one when, and only when, one whole value is written
 * @param consumed likewise for a value that is read
 */
public record GuardedCodec<W, R>(
    Class<?> owner,
    Codec<W, R> codec,
    ToLongFunction<R> offsets,
    ToLongFunction<W> written,
    ToLongFunction<R> consumed)
    implements CustomCodec<W, R> {
  @Override
  public Object shape() {
    return codec.shape();
  }

  @Override
  public void write(W out, Object value) {
    long before = written.applyAsLong(out);
    codec.write(out, value);
    if (written.applyAsLong(out) != before + 1) {
      throw new EncodeException(JavaType.of(owner) + " must write exactly one whole value");
    }
  }

  @Override
  public @Nullable Object read(R in) {
    long offset = offsets.applyAsLong(in);
    long before = consumed.applyAsLong(in);
    Object value;
    try {
      value = codec.read(in);
    } catch (RuntimeException e) {
      throw Failures.reading(e, offset);
    }
    if (consumed.applyAsLong(in) != before + 1) {
      throw new DecodeException(JavaType.of(owner) + " must read exactly one whole value", offset);
    }
    return value;
  }
}
