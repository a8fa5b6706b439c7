package dev.amqpmapper.notation.source;

import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    schema.types().forEach(type -> type.archetypes().forEach(name -> wanted.add(List.of(name))));
    schema.types().stream()
        .flatMap(TypeDef::uses)
        .flatMap(Use::all)
        .filter(Use::isArchetype)
        .forEach(use -> wanted.add(use.requires()));

    Map<Set<String>, Archetype> archetypes = new LinkedHashMap<>();
    for (List<String> names : wanted) {
      List<TypeDef> providers =
          schema.providers(names).stream()
              .filter(type -> type.kind() != TypeDef.Kind.PRIMITIVE)
              .map(schema::baseOf)
              .distinct()
              .toList();
      if (!providers.isEmpty()) {
        archetypes.computeIfAbsent(
            new LinkedHashSet<>(names),
            key -> new Archetype(classNames.archetype(String.join("-or-", names)), key, providers));
      }
    }
    return archetypes;
  }
}
