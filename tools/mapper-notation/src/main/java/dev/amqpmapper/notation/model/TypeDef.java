package dev.amqpmapper.notation.model;

import dev.amqpmapper.notation.text.Place;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@code type} element.
 *
 * @param source the type that it restricts; for a composite, {@code list} or {@code map}; for a
 *     primitive, its own name
 * @param descriptor the descriptor, or null if the values are bare
 * @param provides the archetypes
 */
public record TypeDef(
    String name,
    Kind kind,
    String source,
    @Nullable DescriptorDef descriptor,
    List<String> provides,
    List<FieldDef> fields,
    List<ChoiceDef> choices,
    Doc doc,
    Place place) {

  /** The {@code class} attribute. */
  public enum Kind {
    PRIMITIVE,
    COMPOSITE,
    RESTRICTED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns whether this is a composite whose fields go by name. */
  public boolean isMap() {
    return kind == Kind.COMPOSITE && Primitive.named(source) == Primitive.MAP;
  }

  /** Returns whether this is a restricted type that does not list its values. */
  public boolean isOpenRestriction() {
    return kind == Kind.RESTRICTED && choices.isEmpty();
  }

  /** Returns whether this provides at least one of the archetypes. */
  public boolean providesAny(Collection<String> archetypes) {
    return !Collections.disjoint(provides, archetypes);
  }

  /** Returns this type with other archetypes. */
  public TypeDef providing(List<String> archetypes) {
    return new TypeDef(name, kind, source, descriptor, archetypes, fields, choices, doc, place);
  }
}
