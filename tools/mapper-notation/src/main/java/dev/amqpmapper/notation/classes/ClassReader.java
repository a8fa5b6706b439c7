package dev.amqpmapper.notation.classes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.amqp.WireTypes;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.TypeDef.Kind;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Defines classes, and all that they lead to, from the model by which the mapper binds them. */
public final class ClassReader {
  private final WireTypes wireTypes;
  private final References references;

  private ClassReader(List<Class<?>> classes) {
    wireTypes = new WireTypes(classes);
    references = new References(classes, wireTypes);
  }

  /** Returns the definitions, or throws {@link ModelException} or {@link InvalidInput}. */
  public static Schema read(List<Class<?>> classes) {
    var reader = new ClassReader(classes);
    References references = reader.references;
    for (Class<?> root : classes) {
      List<JavaType> types = references.subtypesOf(JavaType.of(root));
      if (types.isEmpty()) {
        throw new InvalidInput(
            new Place(root.getName(), 0),
            "It is abstract and has no known subtypes. Name them too, or seal it");
      }
      references.defineRoot(JavaType.of(root), types);
    }
    Map<Definable, TypeDef> definitions = new LinkedHashMap<>();
    for (Definable type; (type = references.nextUndefined()) != null; ) {
      definitions.put(type, reader.define(type));
    }
    List<TypeDef> types = new ArrayList<>();
    definitions.forEach((type, bare) -> types.add(references.withArchetypes(type, bare)));
    return new Schema(types);
  }

  private TypeDef define(Definable definable) {
    JavaType type = definable.type();
    Class<?> raw = type.raw();
    Declared declared = Declared.of(raw);
    Place place = new Place(raw.getName(), 0);
    Kind kind = Kind.RESTRICTED;
    Use bare = Use.of(Objects.toString(wireTypes.of(type, definable.asked()), Schema.ANY));
    Reference source = Reference.to(bare, "");
    List<FieldDef> fields = List.of();
    List<ChoiceDef> choices = List.of();
    String fallback = null;
    String unknownFields = null;
    AmqpUsing using = Declared.annotation(raw, AmqpUsing.class);
    if (using != null) {
      source = References.custom(bare, using);
    } else if (raw.isEnum()) {
      choices = Choices.of(raw, bare.primitive(), place);
      fallback = choices.isEmpty() ? null : Choices.fallbackOf(raw);
    } else if (declared.restricted()) {
      source = sourceOf(Declared.MODELS.of(type), declared.isDescribed());
    } else {
      ClassModel model = Declared.MODELS.of(type);
      kind = Kind.COMPOSITE;
      fields = fields(model, bare.primitive() == Primitive.MAP);
      Property unknown = model.unknownFields();
      unknownFields = unknown == null ? null : Words.hyphenated(unknown.javaName());
    }
    boolean variant = definable.isVariant();
    // The base of a variant has its descriptor and archetypes, and an enum given another source
    // stands among no subtypes.
    boolean own = !variant && definable.asked() == null;
    return new TypeDef(
        definable.name(),
        kind,
        source.type(),
        own ? declared.descriptorAt(place) : null,
        own ? declared.provides() : List.of(),
        fields,
        choices,
        new TypeDef.Extras(
            source.use(),
            fallback,
            unknownFields,
            List.of(),
            variant ? definable.base().name() : null),
        label(source.inWords().equals(source.type()) ? "" : source.inWords()),
        place);
  }

  private Reference sourceOf(ClassModel wrapper, boolean described) {
    AmqpType source =
        requireNonNull(Declared.annotation(wrapper.type().raw(), AmqpRestricted.class)).source();
    Property content = wrapper.properties().get(0);
    boolean compound =
        source == AmqpType.LIST || source == AmqpType.ARRAY || source == AmqpType.MAP;
    Reference reference =
        references.to(content, compound || source == AmqpType.NULL ? null : source, false);
    JavaType type = Optionals.contentOf(content.type());
    if (compound && type.isSequence() && !reference.use().isSequence()) {
      return new Reference(source.toString(), List.of(), reference.detail(), reference.use());
    } else if (compound && type.isSequence()) {
      // The source picks between a list and an array, whatever the Java type.
      AmqpField field = content.annotation(AmqpField.class);
      return references.container(
          type,
          field == null || field.type() == AmqpType.NULL ? null : field.type(),
          field == null ? List.of() : List.of(field.requires()),
          source.toString());
    }
    // Only after a descriptor is there room for a null.
    return described && !isMandatory(content) ? reference : unboxed(reference);
  }

  /** Leaves out whether a value is boxed, for a place where it is never null. */
  private static Reference unboxed(Reference reference) {
    Use use = reference.use();
    if (use.holder() == null) {
      return reference;
    }
    Class<?> holder = JavaType.of(use.holder()).unboxed();
    return reference.exactly(
        use.heldIn(holder == use.heldIn(null).javaClass(false) ? null : holder));
  }

  private List<FieldDef> fields(ClassModel model, boolean byName) {
    List<FieldDef> fields = new ArrayList<>();
    for (Property property : model.properties()) {
      Place place = new Place(model.type().raw().getName() + "." + property.javaName(), 0);
      while (!byName && fields.size() < property.position()) {
        var unused = new FieldDef.Extras(Use.ANY, List.of(), List.of(), false, true);
        String name = "reserved-" + fields.size();
        fields.add(
            new FieldDef(
                name, Schema.ANY, List.of(), null, false, false, unused, label("unused"), place));
      }
      fields.add(field(property, byName, place));
    }
    return fields;
  }

  private FieldDef field(Property property, boolean byName, Place place) {
    AmqpField annotation = property.annotation(AmqpField.class);
    boolean named = byName || (annotation != null && !annotation.name().isEmpty());
    boolean multiple = annotation != null && annotation.multiple();
    boolean neverNull = !multiple && (isMandatory(property) || !property.defaultText().isEmpty());
    Reference reference = references.to(property, null, !neverNull);
    JavaType scalar = scalarOf(multiple ? property.type().element() : property.type());
    List<String> defaults =
        property.defaultText().stream().map(text -> literal(text, scalar, reference)).toList();
    boolean expressible =
        defaults.size() == 1 && (!scalar.isSequence() || scalar.raw() == byte[].class);
    String label =
        Stream.of(
                reference.detail(),
                defaults.isEmpty() || expressible
                    ? ""
                    : "by default " + String.join(", ", defaults))
            .filter(part -> !part.isEmpty())
            .collect(joining("; "));
    return new FieldDef(
        named ? property.name() : Words.hyphenated(property.name()),
        reference.type(),
        reference.requires(),
        expressible ? defaults.get(0) : null,
        isMandatory(property),
        multiple,
        new FieldDef.Extras(
            (neverNull ? unboxed(reference) : reference).use(),
            property.aliases(),
            expressible ? List.of() : elementsOf(defaults, scalar),
            multiple && property.type().is(Set.class),
            false),
        label(label),
        place);
  }

  /** A Kotlin property is so too, if it is neither nullable nor has a default. */
  private static boolean isMandatory(Property property) {
    JavaType type = property.type();
    return property.mandatory()
        || (type.nonNull()
            && !property.multiple()
            && property.defaultText().isEmpty()
            && property.initial() == Property.Initial.NEVER
            && Optionals.of(type) == null
            && !Declared.MODELS.holdsNull(type));
  }

  /** Returns what is left of a type without its optionals and wrappers. */
  private JavaType scalarOf(JavaType declared) {
    JavaType type = Optionals.contentOf(declared);
    boolean wrapper =
        Declared.of(type.raw()).restricted()
            && !type.raw().isEnum()
            && !Declared.hasCodec(type.raw());
    return wrapper ? scalarOf(Declared.MODELS.of(type).properties().get(0).type()) : type;
  }

  /** Returns a default as the XML has it: one that names a constant names its choice. */
  private static String literal(String text, JavaType type, Reference reference) {
    boolean defined = Primitive.named(reference.type()) == null;
    return type.raw().isEnum() ? Choices.literal(text, type.raw(), defined) : text;
  }

  /** Does the same for the defaults of a collection's elements. */
  private List<String> elementsOf(List<String> defaults, JavaType type) {
    if (defaults.isEmpty() || !type.isSequence() || type.raw() == byte[].class) {
      return defaults;
    }
    JavaType element = scalarOf(type.element());
    return element.raw().isEnum()
        ? defaults.stream().map(text -> Choices.literal(text, element.raw(), true)).toList()
        : defaults;
  }

  private static Doc label(String text) {
    return new Doc(text, List.of());
  }
}
