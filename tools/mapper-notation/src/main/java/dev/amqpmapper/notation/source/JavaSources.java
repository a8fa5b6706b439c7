package dev.amqpmapper.notation.source;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.text.Faults;
import dev.amqpmapper.notation.text.InvalidInput;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns a schema into the sources of one package. */
public final class JavaSources {
  private JavaSources() {}

  /** Returns each class's source by its simple name, or throws {@link InvalidInput}. */
  public static SortedMap<String, String> of(Schema schema, String packageName) {
    var types = new JavaTypes(schema);
    var faults = new Faults();
    SortedMap<String, String> sources = new TreeMap<>();
    for (TypeDef type : schema.types()) {
      if (JavaTypes.hasClass(type)) {
        faults.attempt(
            () -> sources.put(types.nameOf(type), sourceOf(type, types).write().text(packageName)));
      }
    }
    faults.check();
    for (Archetype archetype : types.archetypes()) {
      sources.put(archetype.javaName(), interfaceOf(archetype, types).text(packageName));
    }
    return sources;
  }

  private static TypeSource sourceOf(TypeDef type, JavaTypes types) {
    if (type.kind() == TypeDef.Kind.COMPOSITE) {
      return new CompositeSource(type, types);
    }
    return type.isOpenRestriction() ? new WrapperSource(type, types) : new EnumSource(type, types);
  }

  private static SourceFile interfaceOf(Archetype archetype, JavaTypes types) {
    var file = new SourceFile(archetype.providers().get(0).place());
    var javadoc = new Javadoc(types, 0);
    String names = archetype.names().stream().map(Javadoc::code).collect(joining(" or "));
    javadoc.paragraph("A type that provides the archetype " + names + ".");
    file.append(javadoc + "public sealed interface " + archetype.javaName());
    file.clause("permits", archetype.providers().stream().map(types::nameOf).toList());
    Use valueType = types.valueTypeOf(archetype);
    file.append(
        valueType == null
            ? " {}\n"
            : """
               {
                /** Returns the plain value. */
                %s value();
              }
              """
                .formatted(
                    new Declaration(types, file, archetype.providers().get(0).place())
                        .typeOfSource(valueType)));
    return file;
  }
}
