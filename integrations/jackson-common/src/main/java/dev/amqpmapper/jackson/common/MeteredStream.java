package dev.amqpmapper.jackson.common;

import java.io.IOException;
import java.io.InputStream;

/** Tells a check how many bytes a stream has given, after each read. */
public final class MeteredStream extends InputStream {
  /** Refuses a length by throwing. */
  @FunctionalInterface
  public interface Check {
    void accept(long length) throws IOException;
  }

  /** Keeps small the amount by which one read can pass the limit. */
  private static final int MAX_READ = 8192;

  private final InputStream in;
  private final Check check;
  private long length;

  MeteredStream(InputStream in, Check check) {
    this.in = in;
    this.check = check;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    if (value >= 0) {
      check.accept(++length);
    }
    return value;
  }

  @Override
  public int read(byte[] bytes, int from, int wanted) throws IOException {
    int count = in.read(bytes, from, Math.min(wanted, MAX_READ));
    if (count > 0) {
      length += count;
      check.accept(length);
    }
    return count;
  }
}
