package dev.amqpmapper.impl.bytes;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.bytes.StreamBuffer;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader's bytes come from: a slice, or a stream that is asked for them as they are needed.
 * The reader keeps its own copies of {@link #bytes} and {@link #limit}, and comes here only when
 * they run out, so a stream is never read past a value and gives the same errors as an array.
 */
public final class Input {
  /** A failure of the stream, which must not be reported as bad input on its way out. */
  public static final class StreamFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    StreamFailure(IOException cause) {
      super(cause);
    }
  }

  private record Source(PushbackInputStream stream, StreamBuffer buffer) {}

  private final @Nullable Source source;
  private final int maxSize;
  private byte[] bytes;
  private int end;
  private int valueStart;

  /** What to add to an index in the array to get an offset in the input. */
  private long origin;

  public Input(byte[] bytes, int offset, int length, Limits limits) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    this.source = null;
    this.maxSize = limits.maxSize();
    this.bytes = bytes;
    this.end = offset + length;
    this.valueStart = offset;
    this.origin = -offset;
  }

  public Input(InputStream in, Limits limits) {
    var stream = new PushbackInputStream(requireNonNull(in, "in"));
    this.source = new Source(stream, new StreamBuffer(stream));
    this.maxSize = limits.maxSize();
    this.bytes = source.buffer.bytes();
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Returns the index at which the current top-level value starts. */
  public int start() {
    return valueStart;
  }

  /** Returns the index up to which the current top-level value may use bytes without asking. */
  public int limit() {
    return valueStart + Math.min(end - valueStart, maxSize);
  }

  public long offsetOf(int index) {
    return origin + index;
  }

  /** Returns whether there is a byte at an index. May block on a stream. */
  public boolean has(int index) {
    if (index < end || source == null) {
      return index < end;
    }
    try {
      int next = source.stream.read();
      if (next >= 0) {
        source.stream.unread(next);
      }
      return next >= 0;
    } catch (IOException e) {
      throw new StreamFailure(e);
    }
  }

  /** Starts a top-level value at an index, which may move: see {@link #start}. */
  public void restart(int index) {
    valueStart = index;
    if (source != null && index == end) {
      source.buffer.clear();
      bytes = source.buffer.bytes();
      origin += index;
      valueStart = 0;
      end = 0;
    }
  }

  /** Makes {@code count} bytes from an index available, or refuses the value that is there. */
  public void require(int index, long count) {
    long needed = index - valueStart + count;
    if (needed > maxSize) {
      throw new DecodeException(LimitErrors.size(maxSize), offsetOf(index));
    }
    if (!load(index, count)) {
      throw new DecodeException(LimitErrors.truncated(needed, end - valueStart), offsetOf(index));
    }
  }

  public boolean isStream() {
    return source != null;
  }

  /** Tries to make {@code count} bytes from an index available, and returns whether they are. */
  public boolean load(int index, long count) {
    if (index - valueStart + count > maxSize) {
      return false;
    }
    if (source != null && index + count > end) {
      try {
        source.buffer.fill((int) (index + count - end));
      } catch (UncheckedIOException e) {
        throw new StreamFailure(requireNonNull(e.getCause()));
      }
      bytes = source.buffer.bytes();
      end = source.buffer.size();
    }
    return index + count <= end;
  }
}
