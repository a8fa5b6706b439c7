package dev.amqpmapper.notation.classes;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.amqp.WireTypes;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.TypeDef.Kind;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Defines classes, and all that they lead to, from the model by which the mapper binds them. */
public final class ClassReader {
  private final Access access = new Access(List.of());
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
      List<JavaType> types = Subtypes.of(JavaType.of(root), classes);
      if (types.isEmpty()) {
        throw new InvalidInput(
            new Place(root.getName(), 0),
            "It is abstract and has no known subtypes. Name them too, or seal it");
      }
      types.forEach(references::define);
    }
    Map<JavaType, TypeDef> definitions = new LinkedHashMap<>();
    for (JavaType type; (type = references.nextUndefined()) != null; ) {
      definitions.put(type, reader.define(type));
    }
    List<TypeDef> types = new ArrayList<>();
    definitions.forEach(
        (type, definition) -> {
          Set<String> provides = new LinkedHashSet<>(definition.provides());
          provides.addAll(references.impliedArchetypesOf(type));
          types.add(definition.providing(List.copyOf(provides)));
        });
    return new Schema(types);
  }

  /** Returns whether a class is declared to be a composite or a restricted type. */
  public static boolean isAnnotated(Class<?> type) {
    return Declared.isAnnotated(type);
  }

  private TypeDef define(JavaType type) {
    Class<?> raw = type.raw();
    Declared declared = Declared.of(raw);
    Place place = new Place(raw.getName(), 0);
    Kind kind = Kind.RESTRICTED;
    Use source = Use.of(Objects.toString(wireTypes.of(type, null), Schema.ANY));
    List<FieldDef> fields = List.of();
    List<ChoiceDef> choices = List.of();
    if (raw.isAnnotationPresent(AmqpUsing.class)) {
      source = new Use(source.type(), List.of(), References.CUSTOM);
    } else if (raw.isEnum()) {
      choices = choices(raw, source.type(), place);
    } else if (declared.restricted()) {
      source = sourceOf(ClassModel.of(type, access));
    } else {
      kind = Kind.COMPOSITE;
      fields = fields(ClassModel.of(type, access), Primitive.named(source.type()) == Primitive.MAP);
    }
    return new TypeDef(
        References.nameOf(type),
        kind,
        source.type(),
        declared.descriptorAt(place),
        declared.provides(),
        fields,
        choices,
        label(source.inWords().equals(source.type()) ? "" : source.inWords()),
        place);
  }

  private Use sourceOf(ClassModel wrapper) {
    AmqpType source = wrapper.type().raw().getAnnotation(AmqpRestricted.class).source();
    Property content = wrapper.properties().get(0);
    boolean compound =
        source == AmqpType.LIST || source == AmqpType.ARRAY || source == AmqpType.MAP;
    Use use = references.to(content, compound || source == AmqpType.NULL ? null : source);
    if (!compound || !Optionals.contentOf(content.type()).isSequence()) {
      return use;
    }
    // The source picks between a list and an array, whatever the Java type.
    return new Use(
        source.toString(),
        List.of(),
        use.detail().replaceFirst("^(list|array)", source.toString()));
  }

  private List<FieldDef> fields(ClassModel model, boolean byName) {
    List<FieldDef> fields = new ArrayList<>();
    for (Property property : model.properties()) {
      Place place = new Place(model.type().raw().getName() + "." + property.javaName(), 0);
      while (!byName && fields.size() < property.position()) {
        String name = "reserved-" + fields.size();
        fields.add(
            new FieldDef(name, Schema.ANY, List.of(), null, false, false, label("unused"), place));
      }
      fields.add(field(property, byName, place));
    }
    return fields;
  }

  private FieldDef field(Property property, boolean byName, Place place) {
    AmqpField annotation = property.annotation(AmqpField.class);
    boolean named = byName || (annotation != null && !annotation.name().isEmpty());
    boolean multiple = annotation != null && annotation.multiple();
    Use use = references.to(property, null);
    JavaType scalar = scalarOf(multiple ? property.type().element() : property.type());
    List<String> defaults =
        property.defaultText().stream().map(text -> literal(text, scalar, use)).toList();
    boolean expressible =
        defaults.size() == 1 && (!scalar.isSequence() || scalar.raw() == byte[].class);
    String label =
        Stream.of(
                use.detail(),
                defaults.isEmpty() || expressible
                    ? ""
                    : "by default " + String.join(", ", defaults))
            .filter(part -> !part.isEmpty())
            .collect(joining("; "));
    return new FieldDef(
        named ? property.name() : Words.hyphenated(property.name()),
        use.type(),
        use.requires(),
        expressible ? defaults.get(0) : null,
        property.mandatory(),
        multiple,
        label(label),
        place);
  }

  /** Returns what is left of a type without its optionals and wrappers. */
  private JavaType scalarOf(JavaType declared) {
    JavaType type = Optionals.contentOf(declared);
    boolean wrapper =
        Declared.of(type.raw()).restricted()
            && !type.raw().isEnum()
            && !type.raw().isAnnotationPresent(AmqpUsing.class);
    return wrapper ? scalarOf(ClassModel.of(type, access).properties().get(0).type()) : type;
  }

  /** Returns a default as the XML has it: one that names a constant names its choice. */
  private static String literal(String text, JavaType type, Use use) {
    if (!type.raw().isEnum()) {
      return text;
    }
    Object constant = Literals.parse(text, type.raw());
    EnumModel.Choice choice =
        EnumModel.of(type.raw()).choices().stream()
            .filter(each -> each.constant() == constant)
            .findFirst()
            .orElseThrow();
    boolean hasNoDefinition = Primitive.named(use.type()) != null;
    boolean byName = text.equals(choice.constant().name()) || text.equals(choice.name());
    return byName && !hasNoDefinition ? nameOf(choice) : choice.text();
  }

  private static List<ChoiceDef> choices(Class<?> type, String source, Place place) {
    Primitive primitive = Primitive.named(source);
    boolean text = primitive == Primitive.SYMBOL || primitive == Primitive.STRING;
    return EnumModel.of(type).choices().stream()
        .filter(choice -> text || choice.explicit()) // A fallback need not have a number.
        .map(choice -> new ChoiceDef(nameOf(choice), choice.text(), Doc.NONE, place))
        .toList();
  }

  private static String nameOf(EnumModel.Choice choice) {
    boolean named = !choice.name().equals(choice.constant().name());
    return named ? choice.name() : Words.hyphenated(choice.name());
  }

  private static Doc label(String text) {
    return new Doc(text, List.of());
  }
}
