package dev.amqpmapper.notation.classes;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.impl.amqp.WireTypes;
import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the type of each field, and keeps track of the classes that then need a definition. */
final class References {
  static final String CUSTOM = "written by a codec of its own";

  private final List<Class<?>> registered;
  private final WireTypes wireTypes;
  private final Set<JavaType> seen = new HashSet<>();
  private final Queue<JavaType> pending = new ArrayDeque<>();

  /** The archetypes that stand for interfaces, by the classes that so come to provide them. */
  private final Map<JavaType, Set<String>> implied = new HashMap<>();

  References(List<Class<?>> registered, WireTypes wireTypes) {
    this.registered = registered;
    this.wireTypes = wireTypes;
  }

  /** Returns the next class that needs a definition, or null once all have had their turn. */
  @Nullable JavaType nextUndefined() {
    return pending.poll();
  }

  Set<String> impliedArchetypesOf(JavaType type) {
    return implied.getOrDefault(type, Set.of());
  }

  /** Returns the name of exactly this class, which then gets a definition. */
  String define(JavaType type) {
    JavaType defined = definedAs(type);
    if (seen.add(defined)) {
      pending.add(defined);
    }
    if (!defined.equals(type)) {
      type.arguments().forEach(argument -> to(argument, null, List.of()));
    }
    return nameOf(defined);
  }

  /** A descriptor is one type's, so a generic class that has one is defined once, for any value. */
  private static JavaType definedAs(JavaType type) {
    Declared declared = Declared.of(type.raw());
    return declared.isDescribed() || !declared.name().isEmpty() ? JavaType.of(type.raw()) : type;
  }

  static String nameOf(JavaType type) {
    String declared = Declared.of(type.raw()).name();
    if (!declared.isEmpty()) {
      return declared;
    }
    String name = type.raw().isArray() ? "array" : Words.hyphenated(type.raw().getSimpleName());
    return !type.raw().isArray() && type.equals(JavaType.of(type.raw()))
        ? name
        : type.arguments().stream()
            .map(References::nameOf)
            .collect(joining("-and-", name + "-of-", ""));
  }

  /** Returns the type of a field's value; for a multiple field, that of one of its values. */
  Use to(Property property, @Nullable AmqpType otherwise) {
    AmqpField field = property.annotation(AmqpField.class);
    AmqpType asked = field == null || field.type() == AmqpType.NULL ? otherwise : field.type();
    List<String> requires = field == null ? List.of() : List.of(field.requires());
    if (property.annotation(AmqpUsing.class) != null) {
      return new Use(asked == null ? Schema.ANY : asked.toString(), requires, CUSTOM);
    }
    return to(
        field != null && field.multiple() ? property.type().element() : property.type(),
        asked,
        requires);
  }

  private Use to(JavaType declared, @Nullable AmqpType asked, List<String> requires) {
    JavaType type = Optionals.contentOf(declared);
    Class<?> raw = type.raw();
    // An enum that names no source has whatever type each field gives it.
    if (raw.isEnum() && asked != null && asked != wireTypes.of(type, null)) {
      return Declared.of(raw).isDescribed()
          ? new Use(Schema.ANY, requires, "a described " + asked)
          : new Use(asked.toString(), requires, choicesInWords(raw));
    }
    if (!Declared.isAnnotated(raw) && !raw.isAnnotationPresent(AmqpUsing.class)) {
      AmqpType wire = wireTypes.of(type, asked);
      if (type.is(Map.class) || (type.isSequence() && wire != AmqpType.BINARY)) {
        return container(type, asked, requires, String.valueOf(wire));
      }
      if (!raw.isEnum() && (type.isJdk() || raw.getPackage() == AmqpType.class.getPackage())) {
        return new Use(wire == null ? Schema.ANY : wire.toString(), requires, "");
      }
    }
    List<JavaType> subtypes = Subtypes.of(type, registered);
    if (raw.isAnnotationPresent(AmqpUsing.class) || subtypes.equals(List.of(type))) {
      return new Use(define(type), requires, "");
    }
    return alternatives(type, subtypes, requires);
  }

  private Use alternatives(JavaType type, List<JavaType> subtypes, List<String> requires) {
    String archetype = Words.hyphenated(type.raw().getSimpleName());
    for (JavaType subtype : subtypes) {
      define(subtype);
      if (requires.isEmpty()) {
        implied.computeIfAbsent(definedAs(subtype), key -> new LinkedHashSet<>()).add(archetype);
      }
    }
    return new Use(Schema.ANY, requires.isEmpty() ? List.of(archetype) : requires, "");
  }

  private Use container(
      JavaType type, @Nullable AmqpType asked, List<String> requires, String wire) {
    boolean map = type.is(Map.class);
    JavaType content = map ? type.value() : type.element();
    JavaType inner = Optionals.contentOf(content);
    // The type that a field asks for is its contents', unless it names this container's own form.
    boolean ownForm =
        String.valueOf(asked).equals(wire)
            && !(map ? inner.is(Map.class) : inner.isSequence() && inner.raw() != byte[].class);
    String values = to(content, ownForm ? null : asked, requires).inWords();
    String keys = map ? to(type.key(), null, List.of()).inWords() : Schema.ANY;
    boolean open = values.equals(Schema.ANY) && keys.equals(Schema.ANY);
    return new Use(
        wire, List.of(), open ? "" : wire + " of " + (map ? keys + " to " : "") + values);
  }

  private static String choicesInWords(Class<?> type) {
    EnumModel model = EnumModel.of(type);
    return model.choices().stream()
        .filter(choice -> choice.explicit() || choice.constant() != model.fallback())
        .map(EnumModel.Choice::text)
        .collect(joining(", ", "one of ", ""));
  }
}
