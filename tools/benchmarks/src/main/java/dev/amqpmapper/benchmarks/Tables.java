package dev.amqpmapper.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.benchmarks.Run.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lays figures out as Markdown. */
final class Tables {
  private final StringBuilder text = new StringBuilder();

  private Tables() {}

  /** Returns how many times as fast as each peer we are, with a column for each JDK. */
  static String summary(List<Run> runs) {
    var table = new Tables();
    List<String> head = new ArrayList<>(List.of("Workload", "Peer"));
    runs.forEach(run -> head.add("JDK " + run.jdk().feature()));
    table.head(2, head);
    runs.get(0)
        .workloads()
        .forEach(
            (workload, rows) ->
                rows.keySet().stream()
                    .skip(1)
                    .forEach(peer -> table.row(ratios(runs, workload, peer))));
    return table.text.toString();
  }

  private static List<String> ratios(List<Run> runs, String workload, String peer) {
    List<String> cells = new ArrayList<>(List.of(workload, peer));
    for (Run run : runs) {
      Figures figures = requireNonNull(requireNonNull(run.workloads().get(workload)).get(peer));
      cells.add(number(figures.writeRatio()) + " / " + number(figures.readRatio()));
    }
    return cells;
  }

  /** Returns a page with every figure. */
  static String page(List<Run> runs, int forks) {
    return """
        # Benchmark results

        The command in [Performance](performance.md) writes this file, and that page gives the method. Each figure is the
        median of %s JVMs, on %s cores. Write and Read are the contender's time over ours, so above 1 we are faster. Sizes
        and allocations are in bytes.
        """
            .formatted(forks, Runtime.getRuntime().availableProcessors())
        + runs.stream().map(Tables::details).collect(joining());
  }

  static String details(Run run) {
    var table = new Tables();
    table.text.append("\n## JDK ").append(run.jdk()).append('\n');
    if (!run.workloads().isEmpty()) {
      table.head(
          2,
          List.of(
              "Workload",
              "Contender",
              "Write",
              "Read",
              "Write ns",
              "Read ns",
              "Size",
              "Write alloc",
              "Read alloc"));
      run.workloads().forEach((name, rows) -> rows.forEach((who, f) -> table.row(name, who, f)));
    }
    table.pairs(List.of("Measure", "Write", "Read"), run.probes());
    table.pairs(
        List.of("Start-up", "ms to a first write", "ms for " + StartUp.CLASSES + " more classes"),
        run.startUp());
    return table.text.toString();
  }

  private void pairs(List<String> head, Map<String, double[]> rows) {
    if (!rows.isEmpty()) {
      head(1, head);
      rows.forEach((name, figures) -> row(List.of(name, number(figures[0]), number(figures[1]))));
    }
  }

  /** Starts a table whose first columns are names, and the rest numbers. */
  private void head(int names, List<String> cells) {
    text.append('\n');
    row(cells);
    text.append("|---".repeat(names)).append("|--:".repeat(cells.size() - names)).append("|\n");
  }

  private void row(String workload, String contender, Figures f) {
    row(
        List.of(
            workload,
            contender,
            number(f.writeRatio()),
            number(f.readRatio()),
            number(f.writeNanos()),
            number(f.readNanos()),
            number(f.size()),
            number(f.writeAllocation()),
            number(f.readAllocation())));
  }

  private void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String number(double figure) {
    return Double.isNaN(figure)
        ? "-"
        : String.format(Locale.ROOT, figure >= 20 ? "%,.0f" : "%.2f", figure);
  }
}
