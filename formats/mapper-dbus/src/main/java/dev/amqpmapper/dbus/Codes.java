package dev.amqpmapper.dbus;

import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.Limits;

/** The type codes and fixed limits of D-Bus, and the way through a signature that is valid. */
final class Codes {
  static final String BASIC = "ybnqiuxtdsogh";
  static final int STRUCT_ALIGNMENT = 8;
  static final int MAX_ARRAY_LENGTH = 1 << 26;
  static final int MAX_DEPTH = 64;

  private Codes() {}

  static boolean isBasic(char code) {
    return BASIC.indexOf(code) >= 0;
  }

  /** Returns the alignment of the type that starts with a code. */
  static int alignment(char code) {
    return switch (code) {
      case 'y', 'g', 'v' -> 1;
      case 'n', 'q' -> 2;
      case 'b', 'i', 'u', 'h', 's', 'o', 'a' -> 4;
      default -> 8;
    };
  }

  /** Returns the index after the complete type, or dict entry, that starts at an index. */
  static int endOf(String signature, int from) {
    int at = from;
    int open = 0;
    char code;
    do {
      code = signature.charAt(at++);
      open += code == '(' || code == '{' ? 1 : code == ')' || code == '}' ? -1 : 0;
    } while (open > 0 || code == 'a');
    return at;
  }

  static String arrayTooLong(long length) {
    return "An array has at most " + MAX_ARRAY_LENGTH + " bytes, but found " + length;
  }

  static String tooDeep(Limits limits) {
    return limits.maxDepth() < MAX_DEPTH
        ? LimitErrors.depth(limits.maxDepth())
        : "Nesting is deeper than the " + MAX_DEPTH + " levels that D-Bus allows";
  }
}
