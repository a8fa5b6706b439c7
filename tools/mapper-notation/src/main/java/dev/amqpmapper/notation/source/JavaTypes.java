package dev.amqpmapper.notation.source;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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
      if (hasClass(type)) {
        classes.put(type.name(), classNames.type(type.name()));
        constants.put(
            type.name(), choiceNamesOf(type).stream().map(new Identifiers()::constant).toList());
      }
    }
    archetypes = Archetype.allOf(schema, classNames);
  }

  /** A variant has the class of its base. */
  static boolean hasClass(TypeDef type) {
    return type.kind() != TypeDef.Kind.PRIMITIVE && !type.isVariant();
  }

  /** Returns the names of the choices, and last that of a fallback which has no value. */
  static List<String> choiceNamesOf(TypeDef type) {
    return Stream.concat(
            type.choices().stream().map(ChoiceDef::name),
            Stream.ofNullable(type.extras().fallback()))
        .distinct()
        .toList();
  }

  Schema schema() {
    return schema;
  }

  String nameOf(TypeDef type) {
    return requireNonNull(classes.get(schema.baseOf(type).name()));
  }

  /** Returns the enum constants, in the order of {@link #choiceNamesOf}. */
  List<String> constantsOf(TypeDef type) {
    return requireNonNull(constants.get(schema.baseOf(type).name()));
  }

  Collection<Archetype> archetypes() {
    return archetypes.values();
  }

  /** Returns the interface for a value of any of these archetypes, or null if there is none. */
  @Nullable Archetype archetypeOf(List<String> names) {
    return archetypes.get(Set.copyOf(names));
  }

  List<Archetype> archetypesOf(TypeDef type) {
    return archetypes().stream().filter(archetype -> archetype.providers().contains(type)).toList();
  }

  /** Imports a class and returns its simple name, unless a generated class has that name too. */
  String use(Class<?> type, SourceFile file) {
    String name = type.getSimpleName();
    boolean hidden =
        classes.containsValue(name)
            || archetypes().stream().anyMatch(archetype -> archetype.javaName().equals(name));
    return hidden ? type.getName() : file.use(type);
  }

  /**
   * Returns the type that a class's {@code value()} gives, or null if it has no such method. A
   * wrapper reaches through any others. An enum has it if it provides an archetype by name, since a
   * field such as an error's condition then takes a plain symbol.
   */
  @Nullable Use valueTypeOf(TypeDef type) {
    if (type.isOpenRestriction()) {
      TypeDef source = schema.named(type.use().type());
      return source != null && source.isOpenRestriction()
          ? valueTypeOf(schema.baseOf(source))
          : type.use();
    }
    Primitive primitive = schema.primitiveOf(type.name());
    boolean text = primitive == Primitive.SYMBOL || primitive == Primitive.STRING;
    return text && !type.provides().isEmpty() ? Use.of(String.valueOf(primitive)) : null;
  }

  /** Returns the value type that all providers have in common, or null. */
  @Nullable Use valueTypeOf(Archetype archetype) {
    Use first = valueTypeOf(archetype.providers().get(0));
    boolean common =
        archetype.providers().stream().allMatch(type -> Objects.equals(valueTypeOf(type), first));
    return common ? first : null;
  }
}
