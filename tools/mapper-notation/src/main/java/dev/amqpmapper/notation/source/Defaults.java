package dev.amqpmapper.notation.source;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.text.InvalidInput;
import java.util.List;

/** Checks the default of a field, and puts it as the mapper reads it. */
final class Defaults {
  private Defaults() {}

  /** Returns the texts for {@code defaultValue}. */
  static List<String> resolve(FieldDef field, JavaTypes types) {
    boolean ofElements = field.defaultValue() == null;
    Use use = ofElements ? types.schema().elementOf(field) : field.use();
    if (use == null) {
      throw new InvalidInput(field.place(), "Only a collection has several defaults. Use default");
    }
    return field.defaults().stream().map(text -> resolve(field, use, text, types)).toList();
  }

  /** Returns one text, given the name of a choice or a value. */
  private static String resolve(FieldDef field, Use use, String text, JavaTypes types) {
    Primitive primitive = types.schema().primitiveOf(use.type());
    if (primitive == null || !primitive.hasTextForm()) {
      throw new InvalidInput(
          field.place(),
          "A field of the type " + Excerpt.of(use.type()) + " cannot have a default");
    }
    TypeDef enumeration = types.schema().enumerationOf(use.type());
    if (enumeration != null) {
      return choice(field, text, enumeration, primitive, types.constantsOf(enumeration));
    }
    List<String> values =
        types.schema().providers(field.requires()).stream()
            .flatMap(provider -> provider.choices().stream())
            .filter(choice -> choice.name().equals(text))
            .map(ChoiceDef::value)
            .distinct()
            .toList();
    if (values.size() > 1) {
      throw new InvalidInput(
          field.place(),
          "The default %s could be %s. Write the value in its place"
              .formatted(
                  Excerpt.of(text), values.stream().map(Excerpt::of).collect(joining(" or "))));
    }
    String value = values.isEmpty() ? text : values.get(0);
    Class<?> holder = types.schema().sourceOf(use).javaClass(true);
    String literal = new Scalar(primitive, holder).literal(value);
    if (literal == null) {
      throw new InvalidInput(
          field.place(), "The default " + Excerpt.of(text) + " is not a value of " + primitive);
    }
    return literal;
  }

  /** The mapper tries the names of constants first, so one of those is never mistaken. */
  private static String choice(
      FieldDef field, String text, TypeDef type, Primitive primitive, List<String> constants) {
    List<String> names = JavaTypes.choiceNamesOf(type);
    if (names.contains(text)) {
      return constants.get(names.indexOf(text));
    }
    Object value = primitive.parse(text);
    for (int i = 0; value != null && i < type.choices().size(); i++) {
      String choice = primitive.forAnnotation(type.choices().get(i).value());
      if (value.equals(primitive.parse(choice))) {
        return choice.equals(text) && !constants.contains(text) ? text : constants.get(i);
      }
    }
    throw new InvalidInput(
        field.place(),
        "The default %s is not a choice of %s, which has %s"
            .formatted(
                Excerpt.of(text),
                Excerpt.of(type.name()),
                names.stream().map(Excerpt::of).collect(joining(", "))));
  }
}
