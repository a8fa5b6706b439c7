package dev.amqpmapper.testing;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** A stream that gives at most one byte on each call, as a slow socket may. */
public final class Trickle extends InputStream {
  private final ByteArrayInputStream source;

  /** Creates a stream of these bytes. */
  public Trickle(byte[] bytes) {
    source = new ByteArrayInputStream(bytes);
  }

  @Override
  public int read() {
    return source.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    return source.read(target, offset, Math.min(length, 1));
  }

  @Override
  public int available() {
    return source.available();
  }
}
