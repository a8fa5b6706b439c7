package dev.amqpmapper.notation.source;

import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.InvalidInput;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;

/** What the source of every class has: its comment, its annotation and its interfaces. */
abstract class TypeSource {
  final TypeDef type;
  final JavaTypes types;
  final Schema schema;
  final SourceFile file;
  final String javaName;
  final Javadoc javadoc;

  TypeSource(TypeDef type, JavaTypes types) {
    this.type = type;
    this.types = types;
    this.schema = types.schema();
    this.file = new SourceFile(type.place());
    this.javaName = types.nameOf(type);
    this.javadoc = new Javadoc(types, 0);
    javadoc.describe(type.doc(), "The " + type.kind() + " type " + Javadoc.code(type.name()) + ".");
  }

  /** Writes the class, or throws {@link InvalidInput} if Java cannot express the type. */
  abstract SourceFile write();

  /** Writes the comment and the annotation, which starts with the members given. */
  final void writeHead(Class<? extends Annotation> annotation, List<String> firstMembers) {
    List<String> members = new ArrayList<>(firstMembers);
    if (!Words.hyphenated(javaName).equals(type.name())) {
      members.add("name = " + file.literal(type.name()));
    }
    DescriptorDef descriptor = type.descriptor();
    if (descriptor != null && descriptor.name() != null) {
      members.add("descriptor = " + file.literal(descriptor.name().toString()));
    }
    if (descriptor != null && descriptor.code() != null) {
      members.add("code = " + hex(descriptor.code().longValue()));
    }
    if (!type.archetypes().isEmpty()) {
      members.add("provides = " + file.literals(type.archetypes()));
    }
    file.append(javadoc + file.annotation(0, annotation, members) + "\n");
  }

  final void writeInterfaces() {
    file.clause("implements", types.archetypesOf(type).stream().map(Archetype::javaName).toList());
  }

  /** Writes a {@code value()} method that returns an expression. */
  final void writeValueMethod(String valueType, String expression) {
    boolean inherited =
        types.archetypesOf(type).stream().anyMatch(each -> types.valueTypeOf(each) != null);
    file.append(
        """

          %s
          public %s value() {
            return %s;
          }
        """
            .formatted(
                inherited ? "@Override" : "/** Returns the plain value. */",
                valueType,
                expression));
  }

  private static String hex(long code) {
    return code >>> 16 == 0
        ? String.format("0x%02x", code)
        : String.format("0x%016xL", code).replaceAll("(\\p{XDigit}{4})(?=\\p{XDigit})", "$1_");
  }
}
