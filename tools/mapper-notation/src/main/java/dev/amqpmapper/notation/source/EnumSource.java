package dev.amqpmapper.notation.source;

import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.Faults;
import dev.amqpmapper.notation.text.InvalidInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A restricted type with choices as an enum. */
final class EnumSource extends TypeSource {
  EnumSource(TypeDef type, JavaTypes types) {
    super(type, types);
  }

  @Override
  SourceFile write() {
    Primitive source = source();
    checkValues(source);
    writeHead(AmqpRestricted.class, List.of("source = " + file.use(source)));
    file.append("public enum " + javaName);
    writeInterfaces();

    boolean hasValue = types.valueTypeOf(type) != null;
    List<String> constants = new ArrayList<>();
    for (int i = 0; i < type.choices().size(); i++) {
      constants.add(
          constant(type.choices().get(i), types.constantsOf(type).get(i), source, hasValue));
    }
    if (types.constantsOf(type).size() > constants.size()) {
      constants.add(fallbackWithoutValue(source, types.constantsOf(type).get(constants.size())));
    }
    boolean documented = type.choices().stream().anyMatch(choice -> !choice.doc().equals(Doc.NONE));
    file.append(" {\n" + String.join(documented ? ",\n\n" : ",\n", constants));
    if (hasValue) {
      writeValue(source);
    } else {
      file.append("\n");
    }
    file.append("}\n");
    return file;
  }

  private Primitive source() {
    Primitive source = schema.primitiveOf(type.source());
    boolean described =
        schema.lineage(type.source()).stream().anyMatch(each -> each.descriptor() != null);
    if (source == null || !source.hasTextForm() || described) {
      throw new InvalidInput(
          type.place(),
          "Choices need a source that is a single value with no descriptor, which "
              + Excerpt.of(type.source())
              + " is not");
    }
    return source;
  }

  private void checkValues(Primitive source) {
    var faults = new Faults();
    Map<Object, ChoiceDef> byValue = new HashMap<>();
    for (ChoiceDef choice : type.choices()) {
      for (String form : choice.values()) {
        String text = Excerpt.of(form);
        Object value = source.parse(form);
        ChoiceDef earlier = value == null ? null : byValue.putIfAbsent(value, choice);
        if (value == null) {
          faults.add(choice.place(), text + " is not a value of " + source);
        } else if (earlier != null) {
          faults.add(
              choice.place(),
              "The value %s is already that of %s at %s"
                  .formatted(text, Excerpt.of(earlier.name()), earlier.place()));
        }
      }
    }
    faults.check();
  }

  private String constant(ChoiceDef choice, String name, Primitive source, boolean hasValue) {
    String value = file.literal(source.forAnnotation(choice.value()));
    List<String> members = members(choice.name(), name);
    if (!choice.aliases().isEmpty()) {
      List<String> aliases = choice.aliases().stream().map(source::forAnnotation).toList();
      members.add("aliases = " + file.literals(aliases));
    }
    members.add(0, members.isEmpty() ? value : "value = " + value);
    var comment = new Javadoc(types, 2);
    comment.describe(choice.doc(), "");
    return "%s  %s\n  %s"
        .formatted(
            comment,
            file.annotation(2, AmqpChoice.class, members),
            hasValue ? name + "(" + value + ")" : name);
  }

  private String fallbackWithoutValue(Primitive source, String constant) {
    String name = String.valueOf(type.extras().fallback());
    if (source == Primitive.SYMBOL || source == Primitive.STRING) {
      throw new InvalidInput(
          type.place(),
          "The fallback %s is not a choice. Over a %s it needs a value, so add it"
              .formatted(Excerpt.of(name), source));
    }
    return "  " + file.annotation(2, AmqpChoice.class, members(name, constant)) + "\n  " + constant;
  }

  /** Returns the members of an annotation that do not depend on the value. */
  private List<String> members(String choice, String constant) {
    List<String> members = new ArrayList<>();
    if (!Words.hyphenated(constant).equals(choice)) {
      members.add("name = " + file.literal(choice));
    }
    if (choice.equals(type.extras().fallback())) {
      members.add("fallback = true");
    }
    return members;
  }

  private void writeValue(Primitive source) {
    String valueType = file.use(source.javaClass());
    file.append(
        """
        ;

          private final %s value;

          %s(String value) {
            this.value = %s;
          }
        """
            .formatted(
                valueType, javaName, source == Primitive.SYMBOL ? "Symbol.of(value)" : "value"));
    writeValueMethod(valueType, "value");
  }
}
