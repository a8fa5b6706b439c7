package dev.amqpmapper.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.benchmarks.workload.Contender;
import dev.amqpmapper.benchmarks.workload.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One measurement in a JVM of its own, so that no workload shapes the code that another runs. */
public final class Fork {
  private static final int ROUNDS = 50;
  private static final String MARK = "=\t";

  private final Path javaHome;
  private final int forks;

  /** Creates a launcher that repeats each measurement in so many JVMs of a JDK. */
  Fork(Path javaHome, int forks) {
    this.javaHome = javaHome;
    this.forks = forks;
  }

  /** Measures a workload or a probe, and prints a line of figures for each contender or case. */
  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "threads" -> Probes.threads();
      case "size" -> Probes.size();
      case "depth" -> Probes.depth();
      case "allocation" -> Probes.allocation();
      case "start-up" -> StartUp.valueOf(args[1]).measure(Path.of(args[2]));
      case "version" -> print(Runtime.version().toString());
      default -> compare(Workloads.named(args[0]));
    }
  }

  private static void compare(List<Contender> contenders) {
    List<Supplier<?>> operations = new ArrayList<>();
    for (Contender contender : contenders) {
      operations.add(contender::read);
      if (contender.writer() != null) {
        operations.add(contender.writer());
      }
    }
    double[] nanos = Interleaved.nanos(operations, ROUNDS);
    int each = operations.size() / contenders.size();
    for (int i = 0; i < contenders.size(); i++) {
      Contender contender = contenders.get(i);
      Supplier<?> writer = contender.writer();
      double write = writer == null ? Double.NaN : nanos[each * i + 1];
      double read = nanos[each * i];
      print(
          contender.name(),
          write / nanos[each - 1],
          read / nanos[0],
          write,
          read,
          contender.bytes().length,
          writer == null ? Double.NaN : Interleaved.allocated(writer),
          Interleaved.allocated(operations.get(each * i)));
    }
  }

  static void print(String name, double... figures) {
    System.out.println(
        MARK + name + Arrays.stream(figures).mapToObj(figure -> "\t" + figure).collect(joining()));
  }

  /**
   * Runs a measurement in new JVMs, and returns the median of each figure by the name of its line.
   */
  Map<String, double[]> run(String heap, String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin").resolve("java").toString());
    // A heap that grows and faults its pages in makes results swing severalfold.
    command.addAll(
        List.of(
            "-Xms" + heap,
            "-Xmx" + heap,
            "-XX:+AlwaysPreTouch",
            "-D" + Workloads.DOCUMENTS + "=" + System.getProperty(Workloads.DOCUMENTS, ""),
            "-cp",
            System.getProperty("java.class.path"),
            Fork.class.getName()));
    command.addAll(List.of(args));
    Map<String, List<double[]>> runs = new LinkedHashMap<>();
    for (int fork = 0; fork < forks; fork++) {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(args[0] + " failed:\n" + output);
      }
      for (String line : output.lines().filter(text -> text.startsWith(MARK)).toList()) {
        String[] cells = line.split("\t", -1);
        runs.computeIfAbsent(cells[1], name -> new ArrayList<>())
            .add(Stream.of(cells).skip(2).mapToDouble(Double::parseDouble).toArray());
      }
    }
    Map<String, double[]> medians = new LinkedHashMap<>();
    runs.forEach(
        (name, all) ->
            medians.put(
                name,
                IntStream.range(0, all.get(0).length)
                    .mapToDouble(
                        i -> Interleaved.median(all.stream().mapToDouble(run -> run[i]).toArray()))
                    .toArray()));
    return medians;
  }

  Runtime.Version version() throws IOException, InterruptedException {
    return Runtime.Version.parse(
        new Fork(javaHome, 1).run("16m", "version").keySet().iterator().next());
  }
}
