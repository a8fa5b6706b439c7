package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.text.InvalidInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The breaks and warnings between two versions of a contract. */
public final class Report {
  private static final Comparator<Change> BY_PLACE =
      Comparator.<Change, String>comparing(change -> change.subject().place().source())
          .thenComparingInt(change -> change.subject().place().line());

  private final Mode mode;
  private final Map<Change, List<Finding>> findings = new LinkedHashMap<>();

  private Report(Mode mode) {
    this.mode = mode;
  }

  /** Compares two contracts, or throws {@link InvalidInput} for a choice that is not a value. */
  public static Report of(Schema before, Schema after, Mode mode) {
    var report = new Report(mode);
    var versions = new Versions(new Contract(before), new Contract(after));
    if (mode != Mode.FORWARD) {
      report.add(Roots.compare(new Reading(versions, true)));
    }
    if (mode != Mode.BACKWARD) {
      report.add(Roots.compare(new Reading(versions, false)));
    }
    return report;
  }

  private void add(List<Finding> found) {
    for (Finding finding : found) {
      findings.computeIfAbsent(finding.change(), change -> new ArrayList<>()).add(finding);
    }
  }

  public boolean isCompatible() {
    return breaks().isEmpty();
  }

  /** Returns a few lines for each change after which some message is refused or misread. */
  public List<String> breaks() {
    return describe(true);
  }

  /** Returns a few lines for each change that the bytes cannot judge, or that drops a value. */
  public List<String> warnings() {
    return describe(false);
  }

  /** Returns the verdict, in one line. */
  public String summary() {
    int warnings = warnings().size();
    String counts = warnings == 0 ? "" : ", " + count(warnings, "warning");
    return isCompatible()
        ? "Compatible (" + mode + ")" + counts
        : "Not compatible (" + mode + "): " + count(breaks().size(), "break") + counts;
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private List<String> describe(boolean breaks) {
    List<String> texts = new ArrayList<>();
    for (Change change : findings.keySet().stream().sorted(BY_PLACE).toList()) {
      List<Finding> all = findings.getOrDefault(change, List.of());
      if (all.stream().anyMatch(Finding::isBreak) == breaks) {
        List<String> lines = new ArrayList<>();
        Subject subject = change.subject();
        lines.add(
            "%s: %s: %s: %s"
                .formatted(
                    subject.place(), breaks ? "break" : "warning", subject.path(), change.what()));
        all.stream().map(Finding::consequence).distinct().forEach(lines::add);
        lines.add("Safe way: " + change.advice());
        texts.add(String.join("\n  ", lines.stream().map(Report::printable).toList()));
      }
    }
    return texts;
  }

  /** Names come from files, and must not be able to steer a terminal or start a line. */
  private static String printable(String line) {
    return line.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }

  /** Returns the breaks, the warnings and the verdict, with a blank line between each two. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>(breaks());
    parts.addAll(warnings());
    parts.add(summary());
    return String.join("\n\n", parts);
  }
}
