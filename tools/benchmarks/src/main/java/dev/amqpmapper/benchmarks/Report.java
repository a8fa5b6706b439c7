package dev.amqpmapper.benchmarks;

import dev.amqpmapper.benchmarks.workload.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the benchmarks, and prints the ratios as a Markdown table.
 *
 * <p>The arguments name the workloads to run, or {@code probes} or {@code start-up}; by default,
 * all. The options are {@code --forks N} (default 3), {@code --jdks HOME,HOME} (default, this one),
 * {@code --documents FOLDER} to add its JSON files as workloads, {@code --results FILE} for every
 * figure, and {@code --chart FILE} to draw an SVG.
 */
public final class Report {
  private Report() {}

  /** Runs the benchmarks. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(List.of(args));
    int forks = Integer.parseInt(option(names, "--forks", "3"));
    String jdks = option(names, "--jdks", System.getProperty("java.home"));
    String results = option(names, "--results", "");
    String chart = option(names, "--chart", "");
    System.setProperty(Workloads.DOCUMENTS, option(names, "--documents", ""));
    if (names.isEmpty()) {
      names.addAll(Workloads.names());
      names.addAll(List.of("probes", "start-up"));
    }

    List<Run> runs = new ArrayList<>();
    for (String home : jdks.split(",", -1)) {
      runs.add(Run.measure(new Fork(Path.of(home), forks), names));
    }
    System.out.print(Tables.summary(runs));
    if (results.isEmpty()) {
      runs.forEach(run -> System.out.print(Tables.details(run)));
    } else {
      Files.writeString(Path.of(results), Tables.page(runs, forks));
    }
    if (!chart.isEmpty()) {
      Files.writeString(Path.of(chart), Chart.svg(runs));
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
}
