package dev.amqpmapper.benchmarks;

import dev.amqpmapper.benchmarks.workload.Crowd;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All the figures from one JDK.
 *
 * @param jdk the JDK's version
 * @param workloads the figures of each contender, ours first, by workload
 * @param probes a figure for writing and one for reading, by what is measured
 * @param startUp the milliseconds to a first write and for many classes, by contender
 */
record Run(
    Runtime.Version jdk,
    Map<String, Map<String, Figures>> workloads,
    Map<String, double[]> probes,
    Map<String, double[]> startUp) {
  private static final String HEAP = "256m";

  /** One contender's figures. The ratios are its time over ours, and sizes are in bytes. */
  record Figures(
      double writeRatio,
      double readRatio,
      double writeNanos,
      double readNanos,
      double size,
      double writeAllocation,
      double readAllocation) {
    static Figures of(double[] f) {
      return new Figures(f[0], f[1], f[2], f[3], f[4], f[5], f[6]);
    }
  }

  /** Measures workloads, and {@code probes} or {@code start-up} if they are among the names. */
  static Run measure(Fork fork, List<String> names) throws IOException, InterruptedException {
    var run =
        new Run(
            fork.version(), new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (String name : names) {
      System.err.println("JDK " + run.jdk.feature() + ": " + name);
      switch (name) {
        case "probes" -> {
          run.probes.putAll(fork.run(HEAP, "allocation"));
          run.probes.putAll(fork.run(HEAP, "threads"));
          run.probes.putAll(fork.run("4g", "size"));
          run.probes.putAll(fork.run(HEAP, "depth"));
        }
        case "start-up" -> {
          String crowd = Crowd.compile(StartUp.CLASSES).toString();
          for (StartUp contender : StartUp.values()) {
            run.startUp.putAll(fork.run(HEAP, name, contender.name(), crowd));
          }
        }
        default -> {
          Map<String, Figures> rows = new LinkedHashMap<>();
          fork.run(HEAP, name).forEach((contender, f) -> rows.put(contender, Figures.of(f)));
          run.workloads.put(name, rows);
        }
      }
    }
    return run;
  }
}
