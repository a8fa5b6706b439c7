package dev.amqpmapper.notation.source;

import dev.amqpmapper.notation.model.Holders;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.notation.xml.Expressions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Java type of one record component, and what its annotation must say for the mapper to see the
 * same type in it. An annotation names one wire type, and that reaches only the innermost values.
 */
final class Declaration {
  private final JavaTypes types;
  private final SourceFile file;
  private final Place place;
  private @Nullable Primitive wireType;
  private List<String> requires = List.of();

  /** False in a map's keys, and once the form of a collection has been named. */
  private boolean annotated = true;

  Declaration(JavaTypes types, SourceFile file, Place place) {
    this.types = types;
    this.file = file;
    this.place = place;
  }

  /** Returns the members of {@code @AmqpField} that name the wire type, if any is needed. */
  List<String> wireType() {
    return wireType == null ? List.of() : List.of("type = " + file.use(wireType));
  }

  /** Returns the archetypes that the innermost values must provide. */
  List<String> requires() {
    return requires;
  }

  /** Returns the Java type of a value, boxed if asked unless it names its class, and imports it. */
  String typeOf(Use use, boolean boxed) {
    if (use.isSequence()) {
      return sequence(use, true);
    } else if (use.primitive() == Primitive.MAP) {
      var keys = new Declaration(types, file, place);
      keys.annotated = false;
      return "%s<%s, %s>"
          .formatted(name(Map.class), keys.argument(use.keys()), argument(use.values()));
    } else if (use.isArchetype() && use.holder() == null) {
      return archetype(use.requires());
    }
    TypeDef named = types.schema().named(use.type());
    return named != null ? types.nameOf(named) : scalar(use, boxed);
  }

  /** Returns the Java type of a wrapper's content, whose own wire type its source names. */
  String typeOfSource(Use use) {
    String type = use.isSequence() ? sequence(use, false) : typeOf(use, false);
    wireType = use.contents().isEmpty() ? null : wireType;
    return type;
  }

  /** Returns the Java type of a multiple field. */
  String typeOfMultiple(Use element, boolean distinct) {
    return collection(element, distinct, false);
  }

  private String sequence(Use use, boolean namesForm) {
    boolean array = use.primitive() == Primitive.ARRAY;
    if (array && use.contents().isEmpty() && !use.isSet()) {
      return name(Primitive.ARRAY.javaClass());
    }
    boolean javaArray = !use.isSet() && (array || isJavaPrimitive(use.values()));
    if (namesForm && javaArray != array) {
      ask(use.values().isSequence() ? null : use.primitive(), use);
    }
    String type = collection(use.values(), use.isSet(), array);
    // The mapper takes a byte[] for a binary, unless it is told the type of the elements.
    if (type.equals("byte[]") && wireType == null) {
      ask(Primitive.BYTE, use);
    }
    return type;
  }

  private String collection(Use element, boolean distinct, boolean array) {
    if (distinct) {
      return name(Set.class) + "<" + argument(element) + ">";
    }
    return array || isJavaPrimitive(element)
        ? typeOf(element, false) + "[]"
        : name(List.class) + "<" + argument(element) + ">";
  }

  private String argument(Use use) {
    if (isJavaPrimitive(use)) {
      throw impossible(use, "Only a list or an array holds a Java primitive. Name its box");
    }
    return typeOf(use, true);
  }

  private static boolean isJavaPrimitive(Use use) {
    return use.holder() != null && use.holder().isPrimitive();
  }

  private String scalar(Use use, boolean boxed) {
    Primitive primitive = use.primitive();
    Class<?> holder = use.javaClass(boxed);
    if (primitive != null && new Scalar(primitive, holder).needsAnnotation()) {
      if (!annotated && use.holder() == null) {
        return name(primitive.valueClass());
      }
      ask(primitive, use);
    }
    return name(holder);
  }

  private String archetype(List<String> names) {
    Schema schema = types.schema();
    List<TypeDef> providers = schema.providers(names);
    if (!schema.areDistinct(providers)) {
      return "Object";
    }
    // A variant's class is that of its base, which does not declare the variant's archetypes.
    requires = providers.stream().anyMatch(TypeDef::isVariant) ? List.of() : names;
    Archetype archetype = types.archetypeOf(names);
    return archetype == null ? "Object" : archetype.javaName();
  }

  private void ask(@Nullable Primitive type, Use use) {
    if (type == null || !annotated) {
      throw impossible(
          use, "An annotation cannot name its wire type there. Define a restricted type for it");
    }
    wireType = type;
    annotated = false;
  }

  private InvalidInput impossible(Use use, String reason) {
    return new InvalidInput(
        place, "Java cannot declare " + Expressions.format(use) + ". " + reason);
  }

  private String name(Class<?> type) {
    // Or java.sql.Date and java.util.Date could both be imported.
    return Holders.nameOf(type).contains(".") ? type.getName() : types.use(type, file);
  }
}
