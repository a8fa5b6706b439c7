package dev.amqpmapper.jackson.common;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.text.LimitErrors;

/** Sorts the errors of the reader and writer into the kinds that Jackson has exceptions for. */
public final class Faults {
  private Faults() {}

  /** Returns whether a value went over a limit. */
  public static boolean isOverLimit(MapperException e) {
    return LimitErrors.isOverLimit(e.reason());
  }

  /** Returns whether the input ended inside a value. */
  public static boolean isTruncation(MapperException e) {
    return e.reason().startsWith(LimitErrors.TRUNCATED);
  }

  /** Returns what went wrong in a read, without the offset, which Jackson gives as a location. */
  public static String ofRead(MapperException e) {
    return describe(e, "StreamReadConstraints");
  }

  /** Returns what went wrong in a write. */
  public static String ofWrite(MapperException e) {
    return describe(e, "StreamWriteConstraints");
  }

  /** Returns the failure of every method that writes raw text. */
  public static UnsupportedOperationException noRawContent() {
    return new UnsupportedOperationException("AMQP is binary, so it has no place for raw text");
  }

  private static String describe(MapperException e, String constraints) {
    String reason =
        e.reason().replace("(Limits.maxDepth)", "(" + constraints + ".maxNestingDepth)");
    return e.path().isEmpty() ? reason : reason + " at " + e.path();
  }
}
