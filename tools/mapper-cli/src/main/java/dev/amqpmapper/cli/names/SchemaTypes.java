package dev.amqpmapper.cli.names;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The types that a user's XML defines. */
final class SchemaTypes {
  private final Schema schema;
  private final Map<String, Type> byName = new HashMap<>();

  SchemaTypes(Schema schema) {
    this.schema = schema;
  }

  @Nullable Type describedBy(Object descriptor) {
    TypeDef type = schema.describedBy(descriptor);
    return type == null ? null : named(type.name());
  }

  private Type named(String typeName) {
    return byName.computeIfAbsent(
        typeName,
        name -> new Type(name, false, fields(name, false), fields(name, true), choices(name)));
  }

  private List<Type.Field> fields(String typeName, boolean map) {
    return schema.lineage(typeName).stream()
        .filter(type -> type.isMap() == map)
        .flatMap(type -> type.fields().stream())
        .map(field -> new Type.Field(field.name(), () -> named(field.type())))
        .toList();
  }

  private Consumer<Node> choices(String typeName) {
    TypeDef enumeration = schema.enumerationOf(typeName);
    Primitive primitive = schema.primitiveOf(typeName);
    if (enumeration == null || primitive == null) {
      return Type.ANY.explain();
    }
    Map<String, String> names = new HashMap<>();
    for (ChoiceDef choice : enumeration.choices()) {
      Object value = primitive.parse(choice.value());
      if (value != null) {
        String text =
            value instanceof Binary binary
                ? HexFormat.of().formatHex(binary.toByteArray())
                : value.toString();
        names.putIfAbsent(keyOf(requireNonNull(AmqpType.of(value)), text), choice.name());
      }
    }
    return node -> node.choice = names.get(keyOf((AmqpType) node.type, node.text()));
  }

  /** Peers send one integer type for another and a string for a symbol, so those have one key. */
  private static String keyOf(AmqpType type, String text) {
    AmqpType kind =
        type.isInteger() ? AmqpType.LONG : type == AmqpType.SYMBOL ? AmqpType.STRING : type;
    return kind + " " + text;
  }
}
