package dev.amqpmapper.notation.model;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.Faults;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Type definitions in which every reference resolves, and every name and descriptor is unique. */
public final class Schema {
  /** As the type of a field or the source of a restricted type: any value. */
  public static final String ANY = "*";

  private final List<TypeDef> types;
  private final Map<String, TypeDef> byName = new HashMap<>();
  private final Map<Object, TypeDef> byDescriptor = new HashMap<>();
  private final Faults faults = new Faults();

  /** Checks the definitions, and throws {@link InvalidInput} with every fault in them. */
  public Schema(List<TypeDef> types) {
    this.types = List.copyOf(types);
    types.forEach(this::index);
    types.forEach(this::checkReferences);
    faults.check();
  }

  /** Returns the definitions in order, with those of primitives if the XML has any. */
  public List<TypeDef> types() {
    return types;
  }

  /** Returns the composite or restricted type with this name, or null. */
  public @Nullable TypeDef named(String name) {
    return byName.get(name);
  }

  /** Returns the type that a {@link Symbol} or {@link UnsignedLong} describes, or null. */
  public @Nullable TypeDef describedBy(Object descriptor) {
    return byDescriptor.get(descriptor);
  }

  /** Returns the types that provide at least one of the archetypes. */
  public List<TypeDef> providers(Collection<String> archetypes) {
    return types.stream().filter(type -> type.providesAny(archetypes)).toList();
  }

  /** Returns the named type, then its source, and so on; primitives are left out. */
  public List<TypeDef> lineage(String name) {
    Map<String, TypeDef> lineage = new LinkedHashMap<>();
    TypeDef type = named(name);
    while (type != null && lineage.putIfAbsent(type.name(), type) == null) {
      type = named(type.source());
    }
    return List.copyOf(lineage.values());
  }

  /** Returns the primitive at the end of a type's lineage, or null if that is {@link #ANY}. */
  public @Nullable Primitive primitiveOf(String name) {
    List<TypeDef> lineage = lineage(name);
    return Primitive.named(lineage.isEmpty() ? name : lineage.get(lineage.size() - 1).source());
  }

  /** Returns the nearest type in a lineage that lists choices, or null. */
  public @Nullable TypeDef enumerationOf(String name) {
    return lineage(name).stream()
        .filter(type -> !type.choices().isEmpty())
        .findFirst()
        .orElse(null);
  }

  private void index(TypeDef type) {
    String name = Excerpt.of(type.name());
    boolean primitive = Primitive.named(type.name()) != null;
    if (type.kind() == TypeDef.Kind.PRIMITIVE) {
      if (!primitive) {
        faults.add(type.place(), name + " is not a primitive type of AMQP 1.0");
      }
      return;
    }
    if (primitive || type.name().equals(ANY)) {
      faults.add(type.place(), "The name " + name + " is AMQP's own. Give the type another");
      return;
    }
    TypeDef namesake = byName.putIfAbsent(type.name(), type);
    if (namesake != null) {
      faults.add(type.place(), "The type " + name + " is already defined at " + namesake.place());
    } else if (type.descriptor() != null) {
      index(type, type.descriptor());
    }
    requireDistinct("field", type.fields(), FieldDef::name, FieldDef::place);
    requireDistinct("choice", type.choices(), ChoiceDef::name, ChoiceDef::place);
  }

  private void index(TypeDef type, DescriptorDef descriptor) {
    for (Object form : descriptor.forms()) {
      TypeDef owner = byDescriptor.putIfAbsent(form, type);
      if (owner != null) {
        faults.add(
            descriptor.place(),
            "The descriptor %s is already that of %s at %s"
                .formatted(
                    form instanceof UnsignedLong code
                        ? DescriptorDef.format(code)
                        : Excerpt.of(form),
                    Excerpt.of(owner.name()),
                    requireNonNull(owner.descriptor()).place()));
      }
    }
  }

  private <T> void requireDistinct(
      String kind, List<T> members, Function<T, String> name, Function<T, Place> place) {
    Map<String, Place> seen = new HashMap<>();
    for (T member : members) {
      Place earlier = seen.putIfAbsent(name.apply(member), place.apply(member));
      if (earlier != null) {
        faults.add(
            place.apply(member),
            "The %s %s is already defined at %s"
                .formatted(kind, Excerpt.of(name.apply(member)), earlier));
      }
    }
  }

  private void checkReferences(TypeDef type) {
    if (type.kind() == TypeDef.Kind.RESTRICTED) {
      requireDefined(type.source(), type.place());
      if (lineage(type.source()).contains(type)) {
        faults.add(
            type.place(), "The type " + Excerpt.of(type.name()) + " is a restriction of itself");
      }
    }
    type.fields().forEach(field -> requireDefined(field.type(), field.place()));
  }

  private void requireDefined(String name, Place place) {
    if (!name.equals(ANY) && Primitive.named(name) == null && !byName.containsKey(name)) {
      faults.add(
          place,
          "The type "
              + Excerpt.of(name)
              + " is not defined. Correct it, or add the file that has it");
    }
  }
}
