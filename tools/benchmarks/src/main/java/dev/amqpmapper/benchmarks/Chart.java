package dev.amqpmapper.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws, for each AMQP workload, how many times as fast the mapper is as the faster Proton. */
final class Chart {
  private static final int LEFT = 130;
  private static final int TOP = 64;
  private static final int WIDTH = 520;
  private static final int ROW = 40;
  private static final List<String> COLOURS = List.of("#1f6feb", "#d4770c");

  private static final List<String> SHOWN =
      List.of("message", "order", "book", "text", "untyped", "samples");

  private Chart() {}

  static String svg(List<Run> runs) {
    Map<String, double[]> ratios = new LinkedHashMap<>();
    for (String workload : SHOWN) {
      for (Run run : runs) {
        Map<String, Run.Figures> rows = run.workloads().getOrDefault(workload, Map.of());
        Run.Figures j = rows.get("Proton-J");
        if (j != null) {
          Run.Figures j2 = rows.getOrDefault("ProtonJ2", j);
          ratios.put(
              workload + ", JDK " + run.jdk().feature(),
              new double[] {
                Math.min(j.writeRatio(), j2.writeRatio()), Math.min(j.readRatio(), j2.readRatio())
              });
        }
      }
    }
    double scale = WIDTH / ratios.values().stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    int bottom = TOP + ROW * ratios.size();
    var svg = new StringBuilder();
    add(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
        LEFT + WIDTH + 60,
        bottom + 28);
    add(svg, "<rect width='100%%' height='100%%' fill='white'/>");
    add(
        svg,
        "<text x='12' y='24' font-size='15' font-weight='bold'>Times as fast as the faster hand-driven Proton</text>");
    add(
        svg,
        "<text x='%d' y='48' fill='%s'>write</text><text x='%d' y='48' fill='%s'>read</text>",
        LEFT,
        COLOURS.get(0),
        LEFT + 50,
        COLOURS.get(1));
    int y = TOP;
    for (Map.Entry<String, double[]> row : ratios.entrySet()) {
      add(svg, "<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + 20, row.getKey());
      for (int i = 0; i < 2; i++) {
        double length = scale * row.getValue()[i];
        add(
            svg,
            "<rect x='%d' y='%d' width='%.0f' height='14' fill='%s'/>",
            LEFT,
            y + 16 * i,
            length,
            COLOURS.get(i));
        add(
            svg,
            "<text x='%.0f' y='%d'>%.1f</text>",
            LEFT + length + 5,
            y + 16 * i + 12,
            row.getValue()[i]);
      }
      y += ROW;
    }
    add(
        svg,
        "<path d='M%.0f %dV%d' stroke='black' stroke-dasharray='3'/>",
        LEFT + scale,
        TOP - 6,
        bottom);
    add(
        svg,
        "<text x='%.0f' y='%d' text-anchor='middle'>Proton</text></svg>",
        LEFT + scale,
        bottom + 16);
    return svg.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void add(StringBuilder svg, String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
