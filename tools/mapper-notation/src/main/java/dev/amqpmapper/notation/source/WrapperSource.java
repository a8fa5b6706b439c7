package dev.amqpmapper.notation.source;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import java.util.ArrayList;
import java.util.List;

/** A restricted type without choices as a record of one component. */
final class WrapperSource extends TypeSource {
  WrapperSource(TypeDef type, JavaTypes types) {
    super(type, types);
  }

  @Override
  SourceFile write() {
    Use source = type.use();
    Primitive primitive = source.primitive();
    writeHead(
        AmqpRestricted.class,
        primitive == null || primitive == Primitive.NULL
            ? List.of()
            : List.of("source = " + file.use(primitive)));

    Use valueType = requireNonNull(types.valueTypeOf(type));
    boolean nested = !valueType.equals(source);
    boolean unboxed = valueType.javaClass(false).isPrimitive();
    var declaration = new Declaration(types, file, type.place());
    String sourceType = declaration.typeOfSource(source);
    List<String> members = new ArrayList<>(declaration.wireType());
    if (unboxed && type.descriptor() != null) {
      members.add("mandatory = true"); // Or a null after the descriptor would read as zero.
    }
    if (!declaration.requires().isEmpty()) {
      members.add("requires = " + file.literals(declaration.requires()));
    }
    String component =
        (members.isEmpty() ? "" : file.annotation(4, AmqpField.class, members) + " ")
            + sourceType
            + (nested ? " source" : " value");
    file.append("public record " + javaName + "(" + component + ")");
    writeInterfaces();
    if (nested) {
      writeShortcuts(
          sourceType,
          new Declaration(types, file, type.place()).typeOfSource(valueType),
          !unboxed && type.descriptor() != null);
    } else {
      file.append(" {}\n");
    }
    return file;
  }

  /** Lets a wrapper of a wrapper be made and read like any other. */
  private void writeShortcuts(String sourceType, String valueType, boolean nullable) {
    file.append(
        """
         {
          /** Wraps a plain value. */
          public %s(%s value) {
            this(new %s(value));
          }
        """
            .formatted(javaName, valueType, sourceType));
    writeValueMethod(valueType, (nullable ? "source == null ? null : " : "") + "source.value()");
    file.append("}\n");
  }
}
