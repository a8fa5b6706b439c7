package dev.amqpmapper.benchmarks;

import java.lang.management.CompilationMXBean;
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
  private static final int MAX_PASSES = 6;

  /** Keeps the JIT from dropping the work. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

  private Interleaved() {}

  /** Returns each operation's median nanoseconds over so many rounds, once the JIT is at rest. */
  static double[] nanos(List<Supplier<?>> operations, int rounds) {
    long[] batch = new long[operations.size()];
    Arrays.fill(batch, 1);
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int pass = 1; ; pass++) {
      long compiling = jit.getTotalCompilationTime();
      double[] nanos = pass(operations, rounds, batch);
      if (pass == MAX_PASSES || (pass > 1 && jit.getTotalCompilationTime() - compiling < rounds)) {
        return nanos;
      }
    }
  }

  private static double[] pass(List<Supplier<?>> operations, int rounds, long[] batch) {
    double[][] times = new double[operations.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < batch.length; i++) {
        double nanos = (double) run(operations.get(i), batch[i]) / batch[i];
        batch[i] = Math.max(1, Math.min(10 * batch[i], (long) (SLICE_NANOS / nanos)));
        times[i][round] = nanos;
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
