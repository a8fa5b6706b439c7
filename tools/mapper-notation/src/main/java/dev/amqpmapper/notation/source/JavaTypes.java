package dev.amqpmapper.notation.source;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides the Java name of every type, archetype and choice of a schema. */
final class JavaTypes {
  private final Schema schema;
  private final Map<String, String> classes = new HashMap<>();
  private final Map<String, List<String>> constants = new HashMap<>();
  private final Map<Set<String>, Archetype> archetypes;

  JavaTypes(Schema schema) {
    this.schema = schema;
    var classNames = new Identifiers();
    for (TypeDef type : schema.types()) {
      if (type.kind() != TypeDef.Kind.PRIMITIVE) {
        classes.put(type.name(), classNames.type(type.name()));
        var scope = new Identifiers();
        constants.put(
            type.name(),
            type.choices().stream().map(ChoiceDef::name).map(scope::constant).toList());
      }
    }
    archetypes = Archetype.allOf(schema, classNames);
  }

  Schema schema() {
    return schema;
  }

  String nameOf(TypeDef type) {
    return requireNonNull(classes.get(type.name()));
  }

  /** Returns the enum constants, in the order of the choices. */
  List<String> constantsOf(TypeDef type) {
    return requireNonNull(constants.get(type.name()));
  }

  Collection<Archetype> archetypes() {
    return archetypes.values();
  }

  /** Returns the interface for a value of any of these archetypes, or null if there is none. */
  @Nullable Archetype archetypeOf(List<String> names) {
    return archetypes.get(Set.copyOf(names));
  }

  List<Archetype> archetypesOf(TypeDef type) {
    return archetypes().stream().filter(archetype -> type.providesAny(archetype.names())).toList();
  }

  /** Returns the Java type for the name of a type, boxed if asked, and imports it. */
  String javaType(String name, boolean boxed, SourceFile file) {
    Primitive primitive = Primitive.named(name);
    if (primitive == null) {
      return classes.getOrDefault(name, "Object");
    }
    Class<?> raw = boxed ? JavaType.of(primitive.javaClass()).boxed() : primitive.javaClass();
    return file.use(raw)
        + (raw == List.class ? "<Object>" : raw == Map.class ? "<Object, Object>" : "");
  }

  /**
   * Returns the name of the type that a class's {@code value()} gives, or null if it has no such
   * method. A wrapper reaches through any others. An enum has it if it provides an archetype by
   * name, since a field such as an error's condition then takes a plain symbol.
   */
  @Nullable String valueTypeOf(TypeDef type) {
    if (type.isOpenRestriction()) {
      TypeDef source = schema.named(type.source());
      return source != null && source.isOpenRestriction() ? valueTypeOf(source) : type.source();
    }
    Primitive primitive = schema.primitiveOf(type.name());
    boolean text = primitive == Primitive.SYMBOL || primitive == Primitive.STRING;
    return text && !type.provides().isEmpty() ? String.valueOf(primitive) : null;
  }

  /** Returns the value type that all providers have in common, or null. */
  @Nullable String valueTypeOf(Archetype archetype) {
    String first = valueTypeOf(archetype.providers().get(0));
    boolean common =
        archetype.providers().stream().allMatch(type -> Objects.equals(valueTypeOf(type), first));
    return common ? first : null;
  }
}
