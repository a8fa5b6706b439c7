package dev.amqpmapper.impl.binding;

import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * A codec that also reads a second form, such as the one that an earlier release wrote.
 *
 * @param codec writes, and reads what that writes
 * @param rules tell which form comes next
 * @param found the wire type of the second form
 * @param other reads the second form
 */
record EitherCodec<W, R>(
    Codec<W, R> codec, ContainerRules<W, R> rules, AmqpType found, Codec<W, R> other)
    implements Codec<W, R> {

  @Override
  public Object shape() {
    return codec.shape();
  }

  @Override
  public Codec<W, R> usual() {
    return codec.usual();
  }

  @Override
  public void write(W out, Object value) {
    codec.write(out, value);
  }

  @Override
  public @Nullable Object read(R in) {
    return (rules.isAt(in, found) ? other : codec).read(in);
  }
}
