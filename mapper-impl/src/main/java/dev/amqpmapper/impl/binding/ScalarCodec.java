package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.value.AmqpType;

/** The codec of one of a format's own scalars, other than an integer. */
public record ScalarCodec<W, R>(ScalarRules<W, R> rules, AmqpType type) implements Codec<W, R> {
  @Override
  public Object shape() {
    return requireNonNull(rules.shapeOf(type));
  }

  @Override
  public void write(W out, Object value) {
    rules.write(out, type, value);
  }

  @Override
  public Object read(R in) {
    return rules.read(in, type);
  }
}
