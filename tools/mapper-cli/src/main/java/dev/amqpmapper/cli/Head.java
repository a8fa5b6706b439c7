package dev.amqpmapper.cli;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Passes a stream on, and keeps its start, from which hints are drawn when the dump is over. */
final class Head extends FilterInputStream {
  static final int LENGTH = 64 * 1024;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  Head(InputStream in) {
    super(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = in.read(target, offset, length);
    kept.write(target, offset, Math.max(0, Math.min(count, LENGTH - kept.size())));
    return count;
  }

  /** Returns the bytes that have been read, or the first {@link #LENGTH} of them. */
  byte[] bytes() {
    return kept.toByteArray();
  }
}
