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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
      type = named(type.use().type());
    }
    return List.copyOf(lineage.values());
  }

  /** Returns what is at the end of a lineage: a primitive type, or {@link #ANY}. */
  public Use sourceOf(Use use) {
    List<TypeDef> lineage = lineage(use.type());
    return lineage.isEmpty() ? use : lineage.get(lineage.size() - 1).use();
  }

  /** Returns the primitive at the end of a type's lineage, or null if that is {@link #ANY}. */
  public @Nullable Primitive primitiveOf(String name) {
    return sourceOf(Use.of(name)).primitive();
  }

  /** Returns one of the values of a field that is multiple or a collection, or else null. */
  public @Nullable Use elementOf(FieldDef field) {
    Use source = sourceOf(field.use());
    return field.multiple() ? field.use() : source.isSequence() ? source.values() : null;
  }

  /** Returns the nearest type in a lineage that lists choices, or null. */
  public @Nullable TypeDef enumerationOf(String name) {
    return lineage(name).stream()
        .filter(type -> !type.choices().isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** Returns a type's descriptor, which for a variant is that of its base; or null for none. */
  public @Nullable DescriptorDef descriptorOf(TypeDef type) {
    return baseOf(type).descriptor();
  }

  /** Returns the type of which this is a variant, or else the type itself. */
  public TypeDef baseOf(TypeDef type) {
    return type.isVariant() ? requireNonNull(byName.get(type.extras().variantOf())) : type;
  }

  /** Returns whether a value's descriptor, or else its primitive type, tells which type it has. */
  public boolean areDistinct(List<TypeDef> providers) {
    Set<Object> marks = new HashSet<>();
    for (TypeDef provider : providers) {
      Object mark =
          lineage(provider.name()).stream()
              .<Object>map(this::descriptorOf)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(primitiveOf(provider.name()));
      boolean hasClass = provider.kind() != TypeDef.Kind.PRIMITIVE;
      if (!hasClass || mark == null || mark == Primitive.NULL || !marks.add(mark)) {
        return false;
      }
    }
    return true;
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
      check(type.use(), type.place());
      if (lineage(type.use().type()).contains(type)) {
        faults.add(
            type.place(), "The type " + Excerpt.of(type.name()) + " is a restriction of itself");
      }
    }
    for (FieldDef field : type.fields()) {
      requireDefined(field.type(), field.place());
      check(field.use(), field.place());
    }
    String baseName = type.extras().variantOf();
    if (baseName != null) {
      TypeDef base = named(baseName);
      if (base == null || base.isVariant() || type.descriptor() != null) {
        faults.add(
            type.place(),
            "A variant has no descriptor of its own, and "
                + Excerpt.of(baseName)
                + " must be a defined type that is no variant");
      }
    }
  }

  private void check(Use use, Place place) {
    requireDefined(use.type(), place);
    use.contents().forEach(content -> check(content, place));
    Primitive primitive = use.primitive();
    String type = Excerpt.of(use.type());
    int contents = use.isSequence() ? 1 : primitive == Primitive.MAP ? 2 : 0;
    if (!use.contents().isEmpty() && use.contents().size() != contents) {
      faults.add(
          place,
          "The type %s has %s"
              .formatted(
                  type,
                  List.of("no contents", "elements of one type, and no keys", "keys and values")
                      .get(contents)));
    }
    Class<?> holder = use.holder();
    if (holder != null && !(use.isSequence() ? use.isSet() : holds(holder, use))) {
      faults.add(place, "The class " + Holders.nameOf(holder) + " cannot hold the type " + type);
    }
  }

  private static boolean holds(Class<?> holder, Use use) {
    Primitive primitive = use.primitive();
    return primitive == null
        ? use.type().equals(ANY) && new Scalar(null, holder).exists()
        : primitive.hasTextForm() && new Scalar(primitive, holder).exists();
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
