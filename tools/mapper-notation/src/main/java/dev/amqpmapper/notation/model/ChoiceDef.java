package dev.amqpmapper.notation.model;

import dev.amqpmapper.notation.text.Place;
import java.util.List;
import java.util.stream.Stream;

/**
 * A {@code choice} element.
 *
 * @param aliases other values that read as this choice
 */
public record ChoiceDef(String name, String value, List<String> aliases, Doc doc, Place place) {
  /** Returns the value and then the aliases. */
  public List<String> values() {
    return Stream.concat(Stream.of(value), aliases.stream()).toList();
  }
}
