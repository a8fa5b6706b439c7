package dev.amqpmapper.notation.source;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.Faults;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    boolean gaps = !type.isMap() && type.fields().stream().anyMatch(f -> f.extras().unused());
    for (int i = 0; i < type.fields().size(); i++) {
      FieldDef field = type.fields().get(i);
      List<String> position = gaps ? List.of("index = " + i) : List.of();
      if (!field.extras().unused()) {
        faults.attempt(() -> addComponent(field, position));
      }
    }
    String unknownFields = type.extras().unknownFields();
    if (unknownFields != null && gaps) {
      faults.add(type.place(), "A type that keeps unknown fields cannot have unused ones");
    } else if (unknownFields != null) {
      addUnknownFields(unknownFields);
    }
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

  private void addComponent(FieldDef field, List<String> position) {
    String name = names.field(field.name());
    Use use = field.use();
    var declaration = new Declaration(types, file, field.place());
    String javaType =
        field.multiple()
            ? declaration.typeOfMultiple(use, field.extras().distinct())
            : declaration.typeOf(use, !field.neverReadsNull());

    List<String> members = new ArrayList<>(position);
    List<String> notes = new ArrayList<>();
    if (!field.name().equals(type.isMap() ? name : Words.hyphenated(name))) {
      members.add("name = " + file.literal(field.name()));
    }
    if (!field.extras().aliases().isEmpty()) {
      members.add("aliases = " + file.literals(field.extras().aliases()));
    }
    members.addAll(declaration.wireType());
    if (field.mandatory()) {
      members.add("mandatory = true");
    }
    if (field.multiple()) {
      members.add("multiple = true");
    }
    if (!field.defaults().isEmpty() && field.mandatory()) {
      String text = Javadoc.code(String.join(", ", field.defaults()));
      notes.add("its default, " + text + ", never applies: it is mandatory");
    } else if (!field.defaults().isEmpty()) {
      members.add("defaultValue = " + file.literals(Defaults.resolve(field, types)));
    }

    List<String> requires = declaration.requires();
    if (use.isArchetype() && !schema.areDistinct(schema.providers(use.requires()))) {
      notes.add(
          "must provide "
              + use.requires().stream().map(Javadoc::code).collect(joining(" or "))
              + ", which is not checked: the wire does not tell those types apart");
    } else if (!use.isArchetype() && !use.requires().isEmpty()) {
      requireProvider(use, field.place());
      requires = use.requires();
    }
    if (!requires.isEmpty()) {
      members.add("requires = " + file.literals(requires));
    }

    parameters += javaType.equals("long") || javaType.equals("double") ? 2 : 1;
    javadoc.parameter(name, field.doc(), String.join("; ", notes));
    components.add(annotated(members, javaType + " " + name));
  }

  private void addUnknownFields(String xmlName) {
    String name = names.field(xmlName);
    String container =
        type.isMap() ? file.use(Map.class) + "<Object, Object>" : file.use(List.class) + "<Object>";
    String annotation = types.use(AmqpUnknownFields.class, file);
    parameters++;
    javadoc.parameter(name, Doc.NONE, "the fields that this version of the type does not define");
    components.add("@" + annotation + " " + container + " " + name);
  }

  /** Checks a field that names its type and also requires an archetype. */
  private void requireProvider(Use use, Place place) {
    TypeDef named = schema.named(use.type());
    Primitive primitive = use.primitive();
    // A scalar stays as it is: peers send error conditions that no XML lists.
    if ((primitive != null && primitive.hasTextForm())
        || (named != null && schema.baseOf(named).providesAny(use.requires()))) {
      return;
    }
    throw new InvalidInput(
        place,
        "The type %s does not provide %s. Make the field's type \"*\", or remove requires"
            .formatted(
                Excerpt.of(use.type()),
                use.requires().stream().map(Excerpt::of).collect(joining(" or "))));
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
