package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.notation.text.InvalidInput;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A window on the input, which moves on as values are consumed. Asking for more may move the bytes
 * in it, so those from {@link #ahead} are good only until the next call of {@link #has}.
 */
public final class Input {
  private static final int FIRST_CAPACITY = 64 * 1024;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 16;

  /** Beyond this a value is large: its window grows with care, and is not parsed at every read. */
  private static final int LARGE = 1024 * 1024;

  private final Flushable output;
  private @Nullable InputStream stream;
  private Bytes held;
  private int position;

  /** Reads a stream. Before it waits for that, it flushes what has been printed so far. */
  public Input(InputStream stream, Flushable output) {
    this.stream = stream;
    this.output = output;
    this.held = Bytes.of(new byte[FIRST_CAPACITY]).range(0, 0);
  }

  /** Reads bytes that are in memory. */
  Input(Bytes bytes) {
    this.output = () -> {};
    this.held = bytes;
    this.position = bytes.from;
  }

  /** Returns the bytes that have been read and not yet consumed. */
  Bytes ahead() {
    return held.range(position, held.to);
  }

  void consume(int count) {
    position += count;
  }

  /** Consumes up to a number of bytes, and returns how many there were. */
  public long skip(long count) {
    long left = count;
    while (left > 0 && has(1)) {
      int step = (int) Math.min(left, held.to - position);
      consume(step);
      left -= step;
    }
    return count - left;
  }

  /** Reads until this many bytes are ahead, and returns whether the input had them. */
  public boolean has(long count) {
    try {
      while (held.to - position < count && stream != null) {
        makeRoom(count);
        output.flush();
        int read = stream.read(held.array, held.to, held.array.length - held.to);
        if (read < 0) {
          stream = null;
        } else {
          held = held.range(held.from, held.to + read);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return held.to - position >= count;
  }

  /** Reads on for a value that is not all there, and has at least a length. */
  void readMore(long needed) {
    int before = held.to - position;
    has(Math.max(needed, before + (before < LARGE ? 1L : before / 4)));
  }

  /** Returns whether all of the input has been read. */
  boolean hasEnded() {
    return stream == null;
  }

  /** Drops what is consumed, or else grows; by what has arrived, never by what a header claims. */
  private void makeRoom(long wanted) {
    int capacity = held.array.length;
    if (held.to < capacity) {
      return;
    }
    int dropped = Math.max(0, position - Fault.CONTEXT);
    byte[] array = held.array;
    if (dropped == 0) {
      if (capacity == MAX_CAPACITY) {
        throw new InvalidInput("A value of 2 GiB or more cannot be shown");
      }
      long enough =
          capacity < LARGE ? MAX_CAPACITY : Math.max(position + wanted, capacity + capacity / 8L);
      array = new byte[(int) Math.min(Math.min(2L * capacity, enough), MAX_CAPACITY)];
    }
    System.arraycopy(held.array, dropped, array, 0, capacity - dropped);
    long origin = held.offsetOf(dropped);
    held = new Bytes(array, 0, capacity - dropped, index -> origin + index);
    position -= dropped;
  }

  /** Describes a fault in the bytes ahead, with those on both sides of it. */
  String describe(Fault fault) {
    int distance = fault.index() - position;
    has(distance + Fault.CONTEXT + 2L);
    return new Fault(fault.reason(), fault.path(), position + distance).describe(held);
  }
}
