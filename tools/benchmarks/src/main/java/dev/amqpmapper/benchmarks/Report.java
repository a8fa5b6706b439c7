package dev.amqpmapper.benchmarks;

import dev.amqpmapper.benchmarks.workload.Crowd;
import dev.amqpmapper.benchmarks.workload.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Runs the benchmarks and prints them as Markdown tables.
 *
 * <p>Arguments: {@code --forks N} (default 3), {@code --chart FILE} to draw an SVG, {@code
 * --documents FOLDER} to add its JSON files as workloads, and the names of the workloads to run, or
 * {@code probes}; by default, all.
 */
public final class Report {
  private static final String HEAP = "256m";

  private Report() {}

  /** Runs the benchmarks. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(List.of(args));
    int forks = Integer.parseInt(option(names, "--forks", "3"));
    String chart = option(names, "--chart", "");
    System.setProperty(Workloads.DOCUMENTS, option(names, "--documents", ""));
    boolean probes = names.isEmpty() || names.contains("probes");
    if (names.isEmpty()) {
      names.addAll(Workloads.names());
    }
    names.remove("probes");
    System.out.printf(
        "JDK %s, %s cores, median of %s JVMs%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), forks);
    Map<String, Map<String, double[]>> results = compare(names, forks);
    if (probes) {
      probe(forks);
    }
    if (!chart.isEmpty()) {
      Files.writeString(Path.of(chart), Chart.svg(results));
    }
  }

  private static String option(List<String> args, String name, String fallback) {
    int at = args.indexOf(name);
    if (at < 0) {
      return fallback;
    }
    args.remove(at);
    return args.remove(at);
  }

  private static Map<String, Map<String, double[]>> compare(List<String> names, int forks)
      throws IOException, InterruptedException {
    System.out.println(
        "| Workload | Contender | Write | Read | Write ns | Read ns | Size | Write alloc | Read alloc |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|--:|");
    Map<String, Map<String, double[]>> results = new LinkedHashMap<>();
    for (String name : names) {
      Map<String, double[]> rows = Fork.run(forks, HEAP, name);
      results.put(name, rows);
      String label = name;
      for (Map.Entry<String, double[]> row : rows.entrySet()) {
        double[] f = row.getValue();
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.2f | %.2f | %,.0f | %,.0f | %,.0f | %,.0f | %,.0f |%n",
            label,
            row.getKey(),
            f[2],
            f[3],
            f[0],
            f[1],
            f[4],
            f[5],
            f[6]);
        label = "";
      }
    }
    return results;
  }

  private static void probe(int forks) throws IOException, InterruptedException {
    Map<String, double[]> rows = new LinkedHashMap<>(Fork.run(forks, HEAP, "allocation"));
    rows.putAll(Fork.run(forks, HEAP, "threads"));
    rows.putAll(Fork.run(forks, "4g", "size"));
    rows.putAll(Fork.run(forks, HEAP, "depth"));
    rows.putAll(Fork.run(forks, HEAP, "start-up", Crowd.compile().toString()));
    System.out.printf("%n| Measure | Write | Read |%n|---|--:|--:|%n");
    rows.forEach(
        (name, figures) ->
            System.out.printf("| %s | %s | %s |%n", name, cell(figures[0]), cell(figures[1])));
  }

  private static String cell(double figure) {
    return Double.isNaN(figure)
        ? ""
        : String.format(Locale.ROOT, figure >= 10 ? "%,.0f" : "%.2f", figure);
  }
}
