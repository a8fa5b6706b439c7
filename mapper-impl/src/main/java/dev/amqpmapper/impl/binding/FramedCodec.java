package dev.amqpmapper.impl.binding;

import org.jspecify.annotations.Nullable;

/** One value with something around it, such as an AMQP descriptor. */
public record FramedCodec<W, R>(Frame<W, R> frame, Codec<W, R> content) implements Codec<W, R> {
  @Override
  public Object shape() {
    return frame.shape();
  }

  @Override
  public void write(W out, Object value) {
    frame.beginWrite(out, 1);
    content.write(out, value);
    frame.endWrite(out);
  }

  @Override
  public @Nullable Object read(R in) {
    frame.beginRead(in);
    Object value = content.read(in);
    frame.endRead(in);
    return value;
  }
}
