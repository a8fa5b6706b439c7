package dev.amqpmapper.notation.model;

import dev.amqpmapper.notation.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code field} element.
 *
 * @param type the name of a type, or {@link Schema#ANY}
 * @param requires the archetypes of which a value must provide one
 * @param defaultValue a value or the name of a choice, or null for none
 */
public record FieldDef(
    String name,
    String type,
    List<String> requires,
    @Nullable String defaultValue,
    boolean mandatory,
    boolean multiple,
    Extras extras,
    Doc doc,
    Place place) {

  /**
   * What the attributes of our own namespace add.
   *
   * @param use the values, in full; for a multiple field, one of them
   * @param aliases other names that read as this field
   * @param defaults the default of a collection, element by element
   * @param distinct whether a multiple field refuses a repeated value
   * @param unused whether this is only a position, written as null and skipped when read
   */
  public record Extras(
      Use use, List<String> aliases, List<String> defaults, boolean distinct, boolean unused) {}

  public Use use() {
    return extras.use();
  }

  /** Returns the text of the default, which has several parts only for a collection. */
  public List<String> defaults() {
    return defaultValue != null ? List.of(defaultValue) : extras.defaults();
  }

  /** Returns whether a read always gives one value, so that Java needs no box for it. */
  public boolean neverReadsNull() {
    return !multiple && (mandatory || defaultValue != null);
  }
}
