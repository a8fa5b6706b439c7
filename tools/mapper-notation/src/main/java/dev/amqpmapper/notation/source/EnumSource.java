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
      String text = Excerpt.of(choice.value());
      Object value = source.parse(choice.value());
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
    faults.check();
  }

  private String constant(ChoiceDef choice, String name, Primitive source, boolean hasValue) {
    String value = file.literal(source.forAnnotation(choice.value()));
    List<String> members =
        Words.hyphenated(name).equals(choice.name())
            ? List.of(value)
            : List.of("value = " + value, "name = " + file.literal(choice.name()));
    var comment = new Javadoc(types, 2);
    comment.describe(choice.doc(), "");
    return "%s  %s\n  %s"
        .formatted(
            comment,
            file.annotation(2, AmqpChoice.class, members),
            hasValue ? name + "(" + value + ")" : name);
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
