package dev.amqpmapper.notation.classes;

import dev.amqpmapper.notation.model.Schema;
import java.util.List;

/**
 * How the notation refers to a Java type.
 *
 * @param type the name of a type, or {@link Schema#ANY}
 * @param requires the archetypes of which a value must provide one
 * @param detail what the notation has no attribute for, such as {@code list of string}; or empty
 */
record Use(String type, List<String> requires, String detail) {
  static Use of(String type) {
    return new Use(type, List.of(), "");
  }

  /** Returns the use in words, for a label. */
  String inWords() {
    if (!detail.isEmpty()) {
      return detail;
    }
    return requires.isEmpty() ? type : "any " + String.join(" or ", requires);
  }
}
