package dev.amqpmapper.notation.classes;

import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.Use;
import java.util.List;

/**
 * How the notation refers to a Java type: once for any tool, and once in full.
 *
 * @param type the name of a type, or {@link Schema#ANY}
 * @param requires the archetypes of which a value must provide one
 * @param detail a label for what those two leave out, such as {@code list of string}; or empty
 * @param use all that is known, for our own attributes
 */
record Reference(String type, List<String> requires, String detail, Use use) {
  static Reference to(Use use, String detail) {
    return new Reference(use.type(), use.requires(), detail, use);
  }

  Reference exactly(Use other) {
    return new Reference(type, requires, detail, other);
  }

  /** Returns the reference in words, for a label. */
  String inWords() {
    if (!detail.isEmpty()) {
      return detail;
    }
    return requires.isEmpty() ? type : "any " + String.join(" or ", requires);
  }
}
