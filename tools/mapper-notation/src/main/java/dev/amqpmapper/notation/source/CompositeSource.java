package dev.amqpmapper.notation.source;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.Faults;
import dev.amqpmapper.notation.text.InvalidInput;
import java.util.ArrayList;
import java.util.List;

/** A composite type as a record. */
final class CompositeSource extends TypeSource {
  /** What the JVM lets a constructor take, where a long or a double counts twice. */
  private static final int MAX_PARAMETERS = 254;

  private final Identifiers names = new Identifiers();
  private final List<String> components = new ArrayList<>();
  private int parameters;

  CompositeSource(TypeDef type, JavaTypes types) {
    super(type, types);
  }

  @Override
  SourceFile write() {
    var faults = new Faults();
    type.fields().forEach(field -> faults.attempt(() -> addComponent(field)));
    if (parameters > MAX_PARAMETERS) {
      faults.add(type.place(), "The type has more fields than a Java record can have");
    }
    faults.check();

    String encoding = "encoding = " + file.use(AmqpComposite.class) + ".Encoding.MAP";
    writeHead(AmqpComposite.class, type.isMap() ? List.of(encoding) : List.of());
    String start = "public record " + javaName + "(";
    String line = start + String.join(", ", components) + ")";
    boolean plain = !line.contains("@") && line.length() + " {}".length() <= SourceFile.WIDTH;
    file.append(
        plain || components.isEmpty()
            ? line
            : start + "\n    " + String.join(",\n    ", components) + ")");
    writeInterfaces();
    file.append(" {}\n");
    return file;
  }

  private void addComponent(FieldDef field) {
    String name = names.field(field.name());
    List<String> members = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    if (!field.name().equals(type.isMap() ? name : Words.hyphenated(name))) {
      members.add("name = " + file.literal(field.name()));
    }
    Primitive primitive = Primitive.named(field.type());
    if (primitive != null && primitive.needsAnnotation()) {
      members.add("type = " + file.use(primitive));
    }
    if (field.mandatory()) {
      members.add("mandatory = true");
    }
    if (field.multiple()) {
      members.add("multiple = true");
    }
    String defaultValue = field.defaultValue();
    if (defaultValue != null && field.mandatory()) {
      notes.add("its default, " + Javadoc.code(defaultValue) + ", never applies: it is mandatory");
    } else if (defaultValue != null) {
      members.add("defaultValue = " + file.literal(Defaults.resolve(field, defaultValue, types)));
    }

    boolean neverNull = !field.multiple() && (field.mandatory() || defaultValue != null);
    String javaType = types.javaType(field.type(), !neverNull, file);
    if (field.type().equals(Schema.ANY)
        && !Archetype.areDistinct(schema.providers(field.requires()), schema)) {
      notes.add(
          "must provide "
              + field.requires().stream().map(Javadoc::code).collect(joining(" or "))
              + ", which is not checked: the wire does not tell those types apart");
    } else if (!field.requires().isEmpty()) {
      members.add("requires = " + file.literals(field.requires()));
      javaType = narrowed(field, javaType);
    }
    if (field.multiple()) {
      javaType = file.use(List.class) + "<" + javaType + ">";
    }

    parameters += javaType.equals("long") || javaType.equals("double") ? 2 : 1;
    javadoc.parameter(name, field.doc(), String.join("; ", notes));
    components.add(annotated(members, javaType + " " + name));
  }

  /** Returns the Java type of a field that requires an archetype. */
  private String narrowed(FieldDef field, String javaType) {
    if (field.type().equals(Schema.ANY)) {
      Archetype archetype = types.archetypeOf(field.requires());
      return archetype == null ? javaType : archetype.javaName();
    }
    TypeDef named = schema.named(field.type());
    Primitive primitive = Primitive.named(field.type());
    // A scalar stays as it is: peers send error conditions that no XML lists.
    if ((primitive != null && primitive.hasTextForm())
        || (named != null && named.providesAny(field.requires()))) {
      return javaType;
    }
    throw new InvalidInput(
        field.place(),
        "The type %s does not provide %s. Make the field's type \"*\", or remove requires"
            .formatted(
                Excerpt.of(field.type()),
                field.requires().stream().map(Excerpt::of).collect(joining(" or "))));
  }

  private String annotated(List<String> members, String declaration) {
    if (members.isEmpty()) {
      return declaration;
    }
    String annotation = file.annotation(4, AmqpField.class, members);
    boolean fits = ("    " + annotation + " " + declaration + ") {}").length() <= SourceFile.WIDTH;
    return annotation + (fits ? " " : "\n        ") + declaration;
  }
}
