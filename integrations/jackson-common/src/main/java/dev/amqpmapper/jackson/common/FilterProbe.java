package dev.amqpmapper.jackson.common;

import java.io.Reader;
import java.util.stream.Stream;

/**
 * Asks Jackson's filtering generator whether it lets the next value through. In older releases that
 * generator passes every embedded object on unasked, and has no public way to ask. So this is
 * written first, as the text of a string: the filter counts it as a value, and either drops it or
 * writes the names that lead to it and hands it on. Then the generator beneath tries to read it,
 * and is stopped before it has written anything.
 */
public final class FilterProbe extends Reader {
  public FilterProbe() {}

  /** Says that the filter let the probe through. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Passed() {
      super(null, null, false, false);
    }
  }

  /** Returns whether this class of filtering generator leaves embedded objects unfiltered. */
  public static boolean isNeededBy(Class<?> filter) {
    return Stream.of(filter.getDeclaredMethods())
        .noneMatch(method -> method.getName().equals("writeEmbeddedObject"));
  }

  @Override
  public int read(char[] text, int offset, int length) {
    throw new Passed();
  }

  @Override
  public void close() {}
}
