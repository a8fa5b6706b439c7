package dev.amqpmapper.impl.mapper;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * A few writers that a mapper's threads take turns with, so that a write allocates only its result.
 * A thread-local would keep a buffer for each virtual thread, and hand out the same writer twice
 * when a codec calls its mapper. Here a thread that finds its writers busy just makes a new one.
 */
final class WriterPool<W> {
  private static final int SIZE =
      Integer.highestOneBit(Math.min(64, 4 * Runtime.getRuntime().availableProcessors()));

  /** Sixteen ints apart, each flag has a cache line to itself. */
  private static final int SPACING = 16;

  private final AtomicIntegerArray busy = new AtomicIntegerArray((SIZE + 1) * SPACING);
  private final @Nullable Object[] writers = new Object[SIZE];
  private final Format<W, ?> format;

  WriterPool(Format<W, ?> format) {
    this.format = format;
  }

  /**
   * Claims a place, and returns it; or returns -1 if the two that this thread may try are taken.
   */
  @SuppressWarnings("deprecation") // Its successor, threadId, came after Java 17.
  int acquire() {
    int place = (int) Thread.currentThread().getId() & (SIZE - 1);
    if (busy.compareAndSet(flag(place), 0, 1)) {
      return place;
    }
    place ^= SIZE / 2;
    return busy.compareAndSet(flag(place), 0, 1) ? place : -1;
  }

  /**
   * Returns the writer at a claimed place. It stays there: storing it back would cost a GC barrier.
   */
  @SuppressWarnings("unchecked")
  W writerAt(int place) {
    if (place < 0) {
      return format.newWriter();
    }
    Object writer = writers[place];
    if (writer == null) {
      writer = format.newWriter();
      writers[place] = writer;
    }
    return (W) writer;
  }

  void release(int place) {
    if (place >= 0) {
      busy.setRelease(flag(place), 0);
    }
  }

  private static int flag(int place) {
    return (place + 1) * SPACING;
  }
}
