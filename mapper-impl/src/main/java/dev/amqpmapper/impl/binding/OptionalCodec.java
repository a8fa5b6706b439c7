package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.Optionals;

/** The codec of an optional that is not a field. */
record OptionalCodec<W, R>(Optionals kind, Element<W, R> content) implements Codec<W, R> {
  @Override
  public Object shape() {
    return content.codec().shape();
  }

  @Override
  public void write(W out, Object optional) {
    content.write(out, Optionals.unwrap(optional));
  }

  @Override
  public Object read(R in) {
    return kind.wrap(content.codec().read(in));
  }
}
