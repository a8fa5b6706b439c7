package dev.amqpmapper.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.benchmarks.workload.Order;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measurements of the mapper against itself: threads, size, depth and allocation. */
final class Probes {
  @AmqpComposite(code = 1)
  record Chain(String label, long number, @Nullable Chain next) {}

  @AmqpComposite(code = 2)
  record Batch(List<Order> orders) {}

  private Probes() {}

  /** Prints the throughput of two threads that share a mapper, as a multiple of one thread's. */
  static void threads() throws Exception {
    AmqpMapper mapper = AmqpMapper.create();
    Order order = Order.sample();
    byte[] bytes = mapper.write(order);
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      double[] gains =
          speedUps(
              pool,
              List.of(
                  () -> mapper.write(order),
                  () -> mapper.read(bytes, Order.class),
                  () -> copy(order)));
      Fork.print("Throughput of two threads over one", gains[0], gains[1]);
      Fork.print("The same for copying the objects, with no mapper", Double.NaN, gains[2]);
    } finally {
      pool.shutdown();
    }
  }

  /** The operations take turns, since a virtual machine does not always get two whole cores. */
  private static double[] speedUps(ExecutorService pool, List<Supplier<?>> operations)
      throws Exception {
    double[][] ratios = new double[operations.size()][41];
    for (int round = 0; round < ratios[0].length; round++) {
      for (int i = 0; i < ratios.length; i++) {
        Supplier<?> operation = operations.get(i);
        Callable<Long> task = () -> Interleaved.run(operation, 200_000);
        long alone = pool.submit(task).get();
        long start = System.nanoTime();
        pool.invokeAll(List.of(task, task));
        ratios[i][round] = 2.0 * alone / (System.nanoTime() - start);
      }
    }
    return Stream.of(ratios).mapToDouble(Interleaved::median).toArray();
  }

  static void size() {
    Map<String, Object> cases = new LinkedHashMap<>();
    int orderSize = AmqpMapper.create().write(Order.sample()).length;
    for (int megabytes : new int[] {1, 10, 100}) {
      cases.put(
          "ns per byte at " + megabytes + " MB",
          new Batch(Collections.nCopies(megabytes * 1_000_000 / orderSize, Order.sample())));
    }
    perByte(cases, 7);
  }

  static void depth() {
    Map<String, Object> cases = new LinkedHashMap<>();
    for (int depth : new int[] {10, 100}) {
      Chain chain = null;
      for (int i = 0; i < depth; i++) {
        chain = new Chain("a label of some forty characters, or so", 1_000L + i, chain);
      }
      cases.put("ns per byte at depth " + depth, requireNonNull(chain));
    }
    perByte(cases, 60);
  }

  private static void perByte(Map<String, Object> cases, int rounds) {
    AmqpMapper mapper = AmqpMapper.create();
    List<Supplier<?>> operations = new ArrayList<>();
    for (Object value : cases.values()) {
      byte[] bytes = mapper.write(value);
      operations.add(() -> mapper.write(value));
      operations.add(() -> mapper.read(bytes, value.getClass()));
    }
    double[] nanos = Interleaved.nanos(operations, rounds);
    int i = 0;
    for (Map.Entry<String, Object> entry : cases.entrySet()) {
      int length = mapper.write(entry.getValue()).length;
      Fork.print(entry.getKey(), nanos[i] / length, nanos[i + 1] / length);
      i += 2;
    }
  }

  /**
   * Prints what a write into the caller's buffer allocates, and what a read does beside the objects
   * alone.
   */
  static void allocation() {
    AmqpMapper mapper = AmqpMapper.create();
    Order order = Order.sample();
    byte[] bytes = mapper.write(order);
    ByteBuffer buffer = ByteBuffer.allocate(bytes.length);
    Supplier<?> write =
        () -> {
          mapper.write(order, buffer.clear());
          return buffer;
        };
    List<Supplier<?>> operations =
        List.of(write, () -> mapper.read(bytes, Order.class), () -> copy(order));
    Interleaved.nanos(operations, 30);
    double read = Interleaved.allocated(operations.get(1));
    Fork.print(
        "Bytes allocated: write into a buffer, and read", Interleaved.allocated(write), read);
    Fork.print(
        "Allocation of a read over that of its result",
        Double.NaN,
        read / Interleaved.allocated(operations.get(2)));
  }

  private static Order copy(Order order) {
    List<Order.Line> lines = new ArrayList<>(order.lines().size());
    for (int i = 0; i < order.lines().size(); i++) {
      Order.Line line = order.lines().get(i);
      lines.add(new Order.Line(copy(line.sku()), line.quantity(), line.cents(), line.weight()));
    }
    var id = new UUID(order.id().getMostSignificantBits(), order.id().getLeastSignificantBits());
    return new Order(
        id,
        order.placed().plusMillis(1),
        copy(order.customer()),
        copy(order.currency()),
        order.paid(),
        lines,
        copy(order.note()));
  }

  /** Makes one new string and one new array, both of the same size as the original's. */
  private static String copy(String text) {
    return text.replace(text.charAt(0), '*');
  }
}
