package dev.amqpmapper.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times operations in turn, in slices of 10 ms, in one JVM. A noisy neighbour or a change of clock
 * speed then hits all alike, and so their ratios hold still where separate runs would drift.
 */
final class Interleaved {
  private static final long SLICE_NANOS = 10_000_000;

  /** Keeps the JIT from dropping the work. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

  private Interleaved() {}

  /**
   * Returns each operation's median nanoseconds, over the rounds that follow as many for warming
   * up.
   */
  static double[] nanos(List<Supplier<?>> operations, int rounds) {
    double[][] times = new double[operations.size()][rounds];
    long[] batch = new long[operations.size()];
    Arrays.fill(batch, 1);
    for (int round = -rounds; round < rounds; round++) {
      for (int i = 0; i < batch.length; i++) {
        double nanos = (double) run(operations.get(i), batch[i]) / batch[i];
        batch[i] = Math.max(1, Math.min(10 * batch[i], (long) (SLICE_NANOS / nanos)));
        times[i][Math.max(0, round)] = nanos;
      }
    }
    return Stream.of(times).mapToDouble(Interleaved::median).toArray();
  }

  /** Returns the bytes that one warm operation allocates. */
  static double allocated(Supplier<?> operation) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int count = 200;
    long before = threads.getCurrentThreadAllocatedBytes();
    run(operation, count);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / count;
  }

  static long run(Supplier<?> operation, long count) {
    Object last = null;
    long start = System.nanoTime();
    for (long i = 0; i < count; i++) {
      last = operation.get();
    }
    long elapsed = System.nanoTime() - start;
    sink = last;
    return Math.max(1, elapsed);
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }
}
