package dev.amqpmapper.notation.text;

import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers faults, so that one run reports them all. */
public final class Faults {
  private final Set<String> lines = new LinkedHashSet<>();

  public void add(Place place, String problem) {
    lines.add(place + ": " + problem);
  }

  /** Runs a step, and keeps its fault if it has one. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (InvalidInput e) {
      lines.add(String.valueOf(e.getMessage()));
    }
  }

  /** Throws the faults, if there are any. */
  public void check() {
    if (!lines.isEmpty()) {
      throw new InvalidInput(String.join("\n", lines));
    }
  }
}
