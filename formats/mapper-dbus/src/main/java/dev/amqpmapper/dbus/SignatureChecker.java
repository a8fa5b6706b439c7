package dev.amqpmapper.dbus;

import org.jspecify.annotations.Nullable;

/** The grammar of signatures. */
final class SignatureChecker {
  private static final int MAX_LENGTH = 255;
  private static final int MAX_NESTING = 32;

  private final String text;
  private int at;

  private SignatureChecker(String text) {
    this.text = text;
  }

  /** Returns what is wrong with a signature, or null if nothing is. */
  static @Nullable String fault(String text) {
    if (text.length() > MAX_LENGTH) {
      return "it has " + text.length() + " codes, and the most is " + MAX_LENGTH;
    }
    var checker = new SignatureChecker(text);
    String fault = null;
    while (fault == null && checker.at < text.length()) {
      fault = checker.type(0, 0);
    }
    return fault;
  }

  private @Nullable String type(int arrays, int structs) {
    if (at == text.length()) {
      return "it ends where a type is due";
    } else if (accept('a')) {
      if (arrays == MAX_NESTING) {
        return "it nests more than " + MAX_NESTING + " arrays";
      }
      return accept('{') ? entry(arrays + 1, structs) : type(arrays + 1, structs);
    } else if (accept('(')) {
      return structs == MAX_NESTING
          ? "it nests more than " + MAX_NESTING + " structs"
          : fields(arrays, structs + 1);
    }
    char code = text.charAt(at++);
    return code == 'v' || Codes.isBasic(code)
        ? null
        : "no type starts with the code at index " + (at - 1);
  }

  private @Nullable String fields(int arrays, int structs) {
    if (accept(')')) {
      return "a struct has no fields";
    }
    String fault;
    do {
      fault = type(arrays, structs);
    } while (fault == null && !accept(')'));
    return fault;
  }

  private @Nullable String entry(int arrays, int structs) {
    if (at == text.length() || !Codes.isBasic(text.charAt(at++))) {
      return "the key of a dict entry must be a basic type";
    }
    String fault = type(arrays, structs);
    return fault != null || accept('}')
        ? fault
        : "a dict entry must end after one key and one value";
  }

  private boolean accept(char code) {
    boolean found = at < text.length() && text.charAt(at) == code;
    at += found ? 1 : 0;
    return found;
  }
}
