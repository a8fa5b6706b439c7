package dev.amqpmapper.dbus;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The rules for D-Bus's text: strings, paths, and the names in a message's header. */
final class Names {
  private static final int MAX_NAME_LENGTH = 255;

  private Names() {}

  /** Returns why a string that is sound Unicode cannot travel, or null if it can. */
  static @Nullable String stringFault(String text, boolean refuseNoncharacters) {
    int nul = text.indexOf(0);
    if (nul >= 0) {
      return "The string has a NUL at index " + nul;
    }
    return refuseNoncharacters ? noncharacterFault(text) : null;
  }

  private static @Nullable String noncharacterFault(String text) {
    OptionalInt found =
        text.codePoints()
            .filter(c -> (c & 0xfffe) == 0xfffe || (c >= 0xfdd0 && c <= 0xfdef))
            .findFirst();
    return found.isEmpty()
        ? null
        : String.format(
            "The string has the noncharacter U+%04X (refuseNoncharacters)", found.getAsInt());
  }

  static boolean isPath(String text) {
    return text.equals("/") || (text.startsWith("/") && elements(text, 1, '/', true, false) > 0);
  }

  /** Error names follow the same rule. */
  static boolean isInterface(String text) {
    return text.length() <= MAX_NAME_LENGTH && elements(text, 0, '.', false, false) >= 2;
  }

  static boolean isMember(String text) {
    return text.length() <= MAX_NAME_LENGTH && elements(text, 0, '.', false, false) == 1;
  }

  static boolean isBusName(String text) {
    boolean unique = text.startsWith(":");
    return text.length() <= MAX_NAME_LENGTH
        && elements(text, unique ? 1 : 0, '.', unique, true) >= 2;
  }

  /** Counts the elements from an index on; returns 0 if one is empty or has a wrong character. */
  private static int elements(
      String text, int from, char separator, boolean digitFirst, boolean dashes) {
    int count = 1;
    boolean first = true;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter =
          (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (dashes && c == '-');
      boolean digit = c >= '0' && c <= '9' && (digitFirst || !first);
      if (c == separator && !first) {
        count++;
      } else if (!letter && !digit) {
        return 0;
      }
      first = c == separator;
    }
    return first ? 0 : count;
  }
}
