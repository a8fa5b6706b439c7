package dev.amqpmapper.notation.model;

import dev.amqpmapper.notation.text.Place;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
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
    Extras extras,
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

  /**
   * What the attributes of our own namespace add.
   *
   * @param use the source, in full
   * @param fallback the name of the choice that an unknown value reads as, which need not have a
   *     value and so be listed; or null if an unknown value is refused
   * @param unknownFields the name of the member that keeps the fields that are not defined, or null
   * @param provides further archetypes
   * @param variantOf the type whose class and descriptor this shares, if it is only one use of that
   *     class, such as a generic one with its arguments; or else null
   */
  public record Extras(
      Use use,
      @Nullable String fallback,
      @Nullable String unknownFields,
      List<String> provides,
      @Nullable String variantOf) {}

  public Use use() {
    return extras.use();
  }

  public boolean isVariant() {
    return extras.variantOf() != null;
  }

  /** Returns every archetype that this provides. */
  public List<String> archetypes() {
    return Stream.concat(provides.stream(), extras.provides().stream()).distinct().toList();
  }

  /** Returns the source of a restricted type, or the values of each field of a composite. */
  public Stream<Use> uses() {
    return kind == Kind.RESTRICTED ? Stream.of(use()) : fields.stream().map(FieldDef::use);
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
    return !Collections.disjoint(archetypes(), archetypes);
  }

  /** Returns this type with other archetypes: those for any tool, and those for ours alone. */
  public TypeDef providing(List<String> standard, List<String> further) {
    var others =
        new Extras(use(), extras.fallback(), extras.unknownFields(), further, extras.variantOf());
    return new TypeDef(
        name, kind, source, descriptor, standard, fields, choices, others, doc, place);
  }
}
