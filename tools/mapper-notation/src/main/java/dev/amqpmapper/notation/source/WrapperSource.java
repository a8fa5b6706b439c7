package dev.amqpmapper.notation.source;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.List;

/** A restricted type without choices as a record of one component. */
final class WrapperSource extends TypeSource {
  WrapperSource(TypeDef type, JavaTypes types) {
    super(type, types);
  }

  @Override
  SourceFile write() {
    Primitive primitive = Primitive.named(type.source());
    writeHead(
        AmqpRestricted.class,
        primitive == null || primitive == Primitive.NULL
            ? List.of()
            : List.of("source = " + file.use(primitive)));

    String valueType = requireNonNull(types.valueTypeOf(type));
    boolean nested = !valueType.equals(type.source());
    boolean unboxed = isUnboxed(valueType);
    String component = types.javaType(type.source(), false, file) + (nested ? " source" : " value");
    if (unboxed && type.descriptor() != null) {
      // Or a null after the descriptor would read as zero.
      component =
          file.annotation(4, AmqpField.class, List.of("mandatory = true")) + " " + component;
    }
    file.append("public record " + javaName + "(" + component + ")");
    writeInterfaces();
    if (nested) {
      writeShortcuts(types.javaType(valueType, false, file), !unboxed && type.descriptor() != null);
    } else {
      file.append(" {}\n");
    }
    return file;
  }

  /** Lets a wrapper of a wrapper be made and read like any other. */
  private void writeShortcuts(String valueType, boolean nullable) {
    file.append(
        """
         {
          /** Wraps a plain value. */
          public %s(%s value) {
            this(new %s(value));
          }
        """
            .formatted(javaName, valueType, types.javaType(type.source(), false, file)));
    writeValueMethod(valueType, (nullable ? "source == null ? null : " : "") + "source.value()");
    file.append("}\n");
  }

  private static boolean isUnboxed(String typeName) {
    Primitive primitive = Primitive.named(typeName);
    return primitive != null && primitive.javaClass().isPrimitive();
  }
}
