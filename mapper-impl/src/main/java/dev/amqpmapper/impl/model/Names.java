package dev.amqpmapper.impl.model;

import dev.amqpmapper.Naming;
import java.util.Locale;
import java.util.StringJoiner;

/** The spellings of a name. */
public final class Names {
  private Names() {}

  /** Returns a Java name as a naming writes it. */
  static String spell(String name, Naming naming) {
    if (naming == Naming.AS_DECLARED) {
      return name;
    } else if (naming == Naming.PASCAL_CASE) {
      return join(name, "", true);
    }
    String words = join(name, naming == Naming.KEBAB_CASE ? "-" : "_", false);
    return naming == Naming.UPPER_SNAKE_CASE
        ? words.toUpperCase(Locale.ROOT)
        : words.toLowerCase(Locale.ROOT);
  }

  /** Underscores in front stay, and a run of capitals is one word, as in {@code httpURLPath}. */
  private static String join(String name, String separator, boolean capitalize) {
    int start = 0;
    while (start < name.length() - 1 && name.charAt(start) == '_') {
      start++;
    }
    var joined = new StringJoiner(separator, name.substring(0, start), "");
    String between = "_+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})";
    for (String word : name.substring(start).split(between, -1)) {
      joined.add(capitalize ? capitalized(word) : word);
    }
    return joined.toString();
  }

  static String uncapitalized(String word) {
    return word.isEmpty() ? word : Character.toLowerCase(word.charAt(0)) + word.substring(1);
  }

  static String capitalized(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /**
   * Returns what is left of a name when case, {@code _} and {@code -} are ignored. A {@code -} at
   * either end stays, since there it is a sign, as in {@code -1} or {@code A-}.
   */
  public static String fold(String name) {
    var folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (next != '_' && (next != '-' || i == 0 || i == name.length() - 1)) {
        folded.append(Character.toLowerCase(Character.toUpperCase(next)));
      }
    }
    return folded.toString();
  }
}
