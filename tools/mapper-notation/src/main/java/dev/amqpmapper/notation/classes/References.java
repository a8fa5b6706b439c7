package dev.amqpmapper.notation.classes;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.impl.amqp.WireTypes;
import dev.amqpmapper.impl.model.Conversion;
import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.Generated;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayDeque;
import java.util.Collections;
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
  private final List<Class<?>> registered;
  private final WireTypes wireTypes;
  private final Set<Definable> seen = new HashSet<>();
  private final Queue<Definable> pending = new ArrayDeque<>();

  /** The archetypes that stand for interfaces, by the classes that so come to provide them. */
  private final Map<Definable, Set<String>> implied = new HashMap<>();

  /** The same for those that only our own attributes name. */
  private final Map<Definable, Set<String>> further = new HashMap<>();

  References(List<Class<?>> registered, WireTypes wireTypes) {
    this.registered = registered;
    this.wireTypes = wireTypes;
  }

  /** Returns the next class that needs a definition, or null once all have had their turn. */
  @Nullable Definable nextUndefined() {
    return pending.poll();
  }

  /** Returns a definition with the archetypes that its class has come to provide. */
  TypeDef withArchetypes(Definable type, TypeDef definition) {
    Set<String> standard = new LinkedHashSet<>(definition.provides());
    standard.addAll(implied.getOrDefault(type, Set.of()));
    Set<String> others = new LinkedHashSet<>(further.getOrDefault(type, Set.of()));
    others.removeAll(standard);
    return definition.providing(List.copyOf(standard), List.copyOf(others));
  }

  /** Defines the subtypes of a class that a whole message may be read as. */
  void defineRoot(JavaType root, List<JavaType> subtypes) {
    // Where the subtypes all declare archetypes, those already say how they are read.
    boolean needsArchetype =
        !isOnly(root, subtypes)
            && subtypes.stream().anyMatch(type -> Declared.of(type.raw()).provides().isEmpty());
    for (JavaType subtype : subtypes) {
      Definable base = Definable.of(subtype).base();
      define(base);
      if (needsArchetype) {
        provide(further, base, archetypeOf(root));
      }
    }
  }

  /** Returns the name of a class, which then gets a definition. */
  private String define(Definable type) {
    if (type.isVariant()) {
      define(type.base());
      type.type().arguments().forEach(argument -> to(argument, null, List.of(), true));
    }
    if (seen.add(type)) {
      pending.add(type);
    }
    return type.name();
  }

  /**
   * Returns the type of a field's value; for a multiple field, that of one of its values.
   *
   * @param otherwise the wire type, unless the field names one
   * @param boxed whether the usual Java class is a box, in the place where the field stands
   */
  Reference to(Property property, @Nullable AmqpType otherwise, boolean boxed) {
    AmqpField field = property.annotation(AmqpField.class);
    AmqpType asked = field == null || field.type() == AmqpType.NULL ? otherwise : field.type();
    List<String> requires = field == null ? List.of() : List.of(field.requires());
    AmqpUsing using = property.annotation(AmqpUsing.class);
    if (using != null) {
      return custom(Use.of(asked == null ? Schema.ANY : asked.toString(), requires), using);
    }
    return to(
        property.multiple() ? property.type().element() : property.type(), asked, requires, boxed);
  }

  static Reference custom(Use declared, AmqpUsing using) {
    return Reference.to(
        declared.writtenBy(using.value().getName()), "written by a codec of its own");
  }

  private Reference to(
      JavaType declared, @Nullable AmqpType asked, List<String> requires, boolean boxed) {
    JavaType type = Optionals.contentOf(declared);
    Class<?> raw = type.raw();
    Conversion conversion = Declared.hasCodec(raw) ? null : Declared.MODELS.conversionOf(type);
    if (conversion != null && !isScalarOfTheJdk(type, asked)) {
      // The converted value can be null, even if what it travels as is a primitive.
      var carrier = new JavaType(conversion.carrier().boxed(), conversion.carrier().arguments());
      return to(carrier, asked != null ? asked : conversion.hint(), requires, boxed);
    }
    // An enum that names no source has whatever type each field gives it.
    if (raw.isEnum() && asked != null && asked != wireTypes.of(type, null)) {
      Use exact = Use.of(define(new Definable(type, asked)));
      return Declared.of(raw).isDescribed()
          ? new Reference(Schema.ANY, requires, "a described " + asked, exact)
          : new Reference(asked.toString(), requires, choicesInWords(raw), exact);
    }
    if (!Declared.isAnnotated(raw) && !Declared.hasCodec(raw)) {
      AmqpType wire = wireTypes.of(type, asked);
      if (type.is(Map.class) || (type.isSequence() && wire != AmqpType.BINARY)) {
        return container(type, asked, requires, String.valueOf(wire));
      }
      if (!raw.isEnum() && (type.isJdk() || raw.getPackage() == AmqpType.class.getPackage())) {
        Use use = Use.of(wire == null ? Schema.ANY : wire.toString(), requires);
        return Reference.to(raw == use.javaClass(boxed) ? use : use.heldIn(raw), "");
      }
    }
    List<JavaType> subtypes = subtypesOf(type);
    if (Declared.hasCodec(raw) || isOnly(type, subtypes)) {
      Definable exact = Definable.of(Declared.hasCodec(raw) ? type : subtypes.get(0));
      return new Reference(exact.base().name(), requires, "", Use.of(define(exact), requires));
    }
    return alternatives(type, subtypes, requires);
  }

  /** Such a class, as a Locale is, can be named; one that holds other values cannot. */
  private boolean isScalarOfTheJdk(JavaType type, @Nullable AmqpType asked) {
    Primitive wire = Primitive.named(String.valueOf(wireTypes.of(type, asked)));
    return type.isJdk() && type.arguments().isEmpty() && wire != null && wire.hasTextForm();
  }

  /** Returns the classes that a value can have, with one that a processor wrote for the type. */
  List<JavaType> subtypesOf(JavaType type) {
    List<JavaType> subtypes =
        Subtypes.of(type.nullable(), registered, Declared.MODELS.annotations());
    Class<?> generated = subtypes.isEmpty() ? Generated.implementationOf(type.raw()) : null;
    return generated == null ? subtypes : List.of(type.subtype(generated));
  }

  private static boolean isOnly(JavaType type, List<JavaType> subtypes) {
    Class<?> first = subtypes.size() == 1 ? subtypes.get(0).raw() : null;
    return first != null && (first == type.raw() || Generated.sourceOf(first) == type.raw());
  }

  private Reference alternatives(JavaType type, List<JavaType> subtypes, List<String> requires) {
    List<Definable> types = subtypes.stream().map(Definable::of).toList();
    for (Definable subtype : types) {
      define(subtype);
      if (requires.isEmpty()) {
        provide(implied, subtype.base(), archetypeOf(type));
      }
    }
    Reference standard =
        Reference.to(
            Use.of(Schema.ANY, requires.isEmpty() ? List.of(archetypeOf(type)) : requires), "");
    if (types.stream().noneMatch(Definable::isVariant)) {
      return standard;
    }
    // Result<Book> and Result<Loan> have the same subtypes, which hold different things.
    String exact =
        Definable.nameOf(type) + (requires.isEmpty() ? "" : "-as-" + String.join("-or-", requires));
    for (Definable subtype : types) {
      if (requires.isEmpty()
          || !Collections.disjoint(requires, Declared.of(subtype.type().raw()).provides())) {
        provide(further, subtype, exact);
      }
    }
    return standard.exactly(Use.of(Schema.ANY, List.of(exact)));
  }

  private static String archetypeOf(JavaType type) {
    return Words.hyphenated(type.raw().getSimpleName());
  }

  private static void provide(Map<Definable, Set<String>> table, Definable type, String archetype) {
    table.computeIfAbsent(type, key -> new LinkedHashSet<>()).add(archetype);
  }

  /** Returns the type of a collection, array or map that has the given form on the wire. */
  Reference container(JavaType type, @Nullable AmqpType asked, List<String> requires, String wire) {
    boolean map = type.is(Map.class);
    JavaType content = map ? type.value() : type.element();
    JavaType inner = Optionals.contentOf(content);
    // The type that a field asks for is its contents', unless it names this container's own form.
    boolean ownForm =
        String.valueOf(asked).equals(wire)
            && !(map ? inner.is(Map.class) : inner.isSequence() && inner.raw() != byte[].class);
    Use use = Use.of(wire).heldIn(type.is(Set.class) ? Set.class : null);
    Reference values = to(content, ownForm ? null : asked, requires, !use.unboxesContents());
    Reference keys = map ? to(type.key(), null, List.of(), true) : Reference.to(Use.ANY, "");
    List<Use> contents = map ? List.of(keys.use(), values.use()) : List.of(values.use());

    // An array that says nothing of its elements is an AmqpArray, which no list can be read as.
    boolean anything =
        contents.stream().allMatch(Use.ANY::equals) && use.primitive() != Primitive.ARRAY;
    boolean open = values.inWords().equals(Schema.ANY) && keys.inWords().equals(Schema.ANY);
    return Reference.to(
        anything ? use : use.containing(contents),
        open ? "" : wire + " of " + (map ? keys.inWords() + " to " : "") + values.inWords());
  }

  private static String choicesInWords(Class<?> type) {
    EnumModel model = Declared.MODELS.enumOf(type);
    return model.choices().stream()
        .filter(choice -> choice.explicit() || choice.constant() != model.fallback())
        .map(EnumModel.Choice::text)
        .collect(joining(", ", "one of ", ""));
  }
}
