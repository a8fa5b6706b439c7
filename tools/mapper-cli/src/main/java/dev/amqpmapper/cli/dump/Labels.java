package dev.amqpmapper.cli.dump;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.value.AmqpType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the names of types, fields and choices on nodes. A value that does not fit gets none. */
final class Labels {
  private final Schema schema;

  /** For each type that has been met, the names of its choices by {@link #keyOf} their values. */
  private final Map<String, Map<String, String>> choices = new HashMap<>();

  Labels(Schema schema) {
    this.schema = schema;
  }

  /** Labels a node, which its place says is of the named type, and all that it holds. */
  void apply(Node node, String expected) {
    if (node.type == AmqpType.DESCRIBED) {
      String content = name(node.descriptors.get(0), node.value);
      node.children.forEach(child -> apply(child, content));
    } else if (node.type == AmqpType.ARRAY) {
      String element = expected;
      for (Node descriptor : node.descriptors) {
        element = name(descriptor, descriptor.type == AmqpType.DESCRIBED ? null : descriptor.value);
      }
      for (Node child : node.children) {
        apply(child, element);
      }
    } else if (node.isContainer()) {
      applyToFields(node, expected);
    } else if (node.value != null) {
      node.choice = choices.computeIfAbsent(expected, this::choicesOf).get(keyOf(node.value));
    }
  }

  /** Names a descriptor, and returns the type of what it describes. */
  private String name(Node descriptor, @Nullable Object form) {
    TypeDef type = form == null ? null : schema.describedBy(form);
    descriptor.typeName = type == null ? null : type.name();
    return type == null ? Schema.ANY : type.name();
  }

  private void applyToFields(Node node, String expected) {
    boolean map = node.type == AmqpType.MAP;
    List<FieldDef> fields =
        schema.lineage(expected).stream()
            .filter(type -> type.isMap() == map)
            .flatMap(type -> type.fields().stream())
            .toList();
    for (int i = 0; i < node.children.size(); i++) {
      Node child = node.children.get(i);
      FieldDef field = null;
      if (!map && i < fields.size()) {
        field = fields.get(i);
        child.field = field.name();
      } else if (map && i % 2 == 1 && !fields.isEmpty()) {
        String key = node.children.get(i - 1).text();
        field = fields.stream().filter(each -> each.name().equals(key)).findFirst().orElse(null);
      }
      apply(child, field == null ? Schema.ANY : field.type());
    }
  }

  private Map<String, String> choicesOf(String typeName) {
    Map<String, String> names = new HashMap<>();
    TypeDef enumeration = schema.enumerationOf(typeName);
    Primitive primitive = schema.primitiveOf(typeName);
    if (enumeration != null && primitive != null) {
      for (ChoiceDef choice : enumeration.choices()) {
        Object value = primitive.parse(choice.value());
        if (value != null) {
          names.putIfAbsent(keyOf(value), choice.name());
        }
      }
    }
    return names;
  }

  /** Peers send one integer type for another and a string for a symbol, so those have one key. */
  private static String keyOf(Object value) {
    AmqpType type = requireNonNull(AmqpType.of(value));
    AmqpType kind =
        type.isInteger() ? AmqpType.LONG : type == AmqpType.SYMBOL ? AmqpType.STRING : type;
    return kind + " " + value;
  }
}
