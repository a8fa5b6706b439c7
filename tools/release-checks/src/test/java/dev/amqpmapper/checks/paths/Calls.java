package dev.amqpmapper.checks.paths;

import java.util.ArrayList;
import java.util.List;

/** A log of the user's code that has run: constructors, hooks and codecs. */
public final class Calls {
  private static final ThreadLocal<List<String>> LOG = ThreadLocal.withInitial(ArrayList::new);

  private Calls() {}

  public static void note(String call) {
    LOG.get().add(call);
  }

  /** Returns the calls since this was last called. */
  static List<String> take() {
    List<String> calls = LOG.get();
    LOG.remove();
    return calls;
  }
}
