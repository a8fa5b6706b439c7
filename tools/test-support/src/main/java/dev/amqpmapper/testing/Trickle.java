package dev.amqpmapper.testing;

import java.io.ByteArrayInputStream;

/** A stream that gives at most one byte on each call, as a slow socket may. */
public final class Trickle extends ByteArrayInputStream {
  /** Creates a stream of these bytes. */
  public Trickle(byte[] bytes) {
    super(bytes);
  }

  @Override
  public synchronized int read(byte[] target, int offset, int length) {
    return super.read(target, offset, Math.min(length, 1));
  }
}
