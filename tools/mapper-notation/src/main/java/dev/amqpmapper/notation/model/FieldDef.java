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
    Doc doc,
    Place place) {}
