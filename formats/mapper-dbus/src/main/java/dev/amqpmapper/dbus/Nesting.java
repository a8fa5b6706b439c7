package dev.amqpmapper.dbus;

import java.util.List;

/** The containers that a reader or writer can have open. */
final class Nesting {
  static final int NONE = 0;
  static final int ARRAY = 1;
  static final int STRUCT = 2;
  static final int ENTRY = 3;
  static final int VARIANT = 4;

  private static final List<String> NAMES =
      List.of("nothing", "an array", "a struct", "a dict entry", "a variant");

  private Nesting() {}

  static IllegalStateException cannotEnd(int wanted, int open) {
    return new IllegalStateException(
        "Cannot end " + NAMES.get(wanted) + ": " + NAMES.get(open) + " is open");
  }

  static IllegalStateException stillOpen(int open) {
    return new IllegalStateException("The bytes are not complete: " + NAMES.get(open) + " is open");
  }
}
