package dev.amqpmapper.internal.bytes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The bytes taken from a stream for one value. It asks the stream for no more than it is told to,
 * and grows with the bytes that arrive, never with a size that the input claims.
 */
public final class StreamBuffer {
  private static final int INITIAL_CAPACITY = 512;
  private static final int MAX_KEPT_CAPACITY = 256 * 1024;

  private final InputStream in;
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private int size;
  private boolean shared;

  public StreamBuffer(InputStream in) {
    this.in = requireNonNull(in, "in");
  }

  /** Returns the array that holds the bytes; {@link #fill} may replace it. */
  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return size;
  }

  /** Leaves the bytes held to someone else: the next value goes into a new array. */
  public void share() {
    shared = true;
  }

  /** Forgets the bytes held, to start on the next value. */
  public void clear() {
    size = 0;
    if (shared || bytes.length > MAX_KEPT_CAPACITY) {
      shared = false;
      bytes = new byte[INITIAL_CAPACITY];
    }
  }

  /** Appends {@code count} bytes from the stream; returns false if it ends first. */
  public boolean fill(int count) {
    int target = Math.addExact(size, count);
    try {
      while (size < target) {
        if (size == bytes.length) {
          // Up to the target and a little past it: enough that many small fills still double.
          bytes =
              Arrays.copyOf(
                  bytes,
                  (int) Math.min(Math.min(2L * size, target + size / 4L), Integer.MAX_VALUE - 8));
        }
        int read = in.read(bytes, size, Math.min(target, bytes.length) - size);
        if (read < 0) {
          return false;
        }
        size += read;
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
