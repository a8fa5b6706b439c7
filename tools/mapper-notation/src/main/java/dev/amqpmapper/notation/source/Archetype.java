package dev.amqpmapper.notation.source;

import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A sealed interface: for one archetype, or for several of which a field requires any.
 *
 * @param javaName the interface
 * @param names the archetypes
 * @param providers the types that provide one of them
 */
record Archetype(String javaName, Set<String> names, List<TypeDef> providers) {
  /** Returns the interfaces of a schema, by their archetypes. One that no class has is left out. */
  static Map<Set<String>, Archetype> allOf(Schema schema, Identifiers classNames) {
    List<List<String>> wanted = new ArrayList<>();
    schema.types().forEach(type -> type.provides().forEach(name -> wanted.add(List.of(name))));
    schema.types().stream()
        .flatMap(type -> type.fields().stream())
        .filter(field -> field.type().equals(Schema.ANY))
        .forEach(field -> wanted.add(field.requires()));

    Map<Set<String>, Archetype> archetypes = new LinkedHashMap<>();
    for (List<String> names : wanted) {
      List<TypeDef> providers =
          schema.providers(names).stream()
              .filter(type -> type.kind() != TypeDef.Kind.PRIMITIVE)
              .toList();
      if (!providers.isEmpty()) {
        archetypes.computeIfAbsent(
            new LinkedHashSet<>(names),
            key -> new Archetype(classNames.archetype(String.join("-or-", names)), key, providers));
      }
    }
    return archetypes;
  }

  /** Returns whether a value's descriptor, or else its primitive type, tells which class it has. */
  static boolean areDistinct(List<TypeDef> providers, Schema schema) {
    Set<Object> marks = new HashSet<>();
    for (TypeDef provider : providers) {
      Object mark =
          schema.lineage(provider.name()).stream()
              .<Object>map(TypeDef::descriptor)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(schema.primitiveOf(provider.name()));
      boolean hasClass = provider.kind() != TypeDef.Kind.PRIMITIVE;
      if (!hasClass || mark == null || mark == Primitive.NULL || !marks.add(mark)) {
        return false;
      }
    }
    return true;
  }
}
