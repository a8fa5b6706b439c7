package dev.amqpmapper.cli.names;

import static java.util.Objects.requireNonNullElse;

import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts the names of types, fields and choices on nodes. A value that does not fit gets none. */
public final class Labels {
  /** Types that a message's body can have, when it controls a transaction. */
  private static final Set<String> TRANSACTION_CONTROL = Set.of("declare", "discharge");

  /** Finds the type that a symbol or code describes. */
  private interface Vocabulary {
    @Nullable Type describedBy(Object descriptor);

    default Vocabulary or(Vocabulary other) {
      return descriptor -> {
        Type type = describedBy(descriptor);
        return type != null ? type : other.describedBy(descriptor);
      };
    }
  }

  private final Vocabulary outermost;
  private final Vocabulary nested;

  private Labels(Vocabulary outermost, Vocabulary nested) {
    this.outermost = outermost;
    this.nested = nested;
  }

  /** Returns labels from XML alone. */
  public static Labels forValues(Schema schema) {
    Vocabulary own = new SchemaTypes(schema)::describedBy;
    return new Labels(own, own);
  }

  /** Returns labels for what an application sent, in which a small code may well be its own. */
  public static Labels forBodies(Schema schema) {
    Vocabulary all =
        forValues(schema).nested.or(DotNetTypes::describedBy).or(Labels::transactionControl);
    return new Labels(all, all);
  }

  /** Returns labels for the sections of a message. */
  public static Labels forSections(Schema schema) {
    Vocabulary standard = StandardTypes::describedBy;
    Vocabulary inside = forBodies(schema).nested;
    return new Labels(standard.or(inside), inside);
  }

  /** Returns labels for the performative of a frame. */
  public static Labels forPerformatives(Schema schema) {
    Vocabulary all = forSections(schema).outermost;
    return new Labels(all, all);
  }

  private static @Nullable Type transactionControl(Object descriptor) {
    Type type = StandardTypes.describedBy(descriptor);
    return type != null && TRANSACTION_CONTROL.contains(type.name()) ? type : null;
  }

  /** Labels an AMQP value, and what it holds as that is read. Returns the node. */
  public Node apply(Node node) {
    return node.type == AmqpType.DESCRIBED ? described(node, outermost) : apply(node, Type.ANY);
  }

  /** Labels a node, which its place says is of a type. */
  private Node apply(Node node, Type expected) {
    switch ((AmqpType) node.type) {
      case DESCRIBED -> described(node, nested);
      case ARRAY -> elements(node, expected);
      case LIST -> node.mapContents(byPosition(expected.listFields()));
      case MAP -> node.mapContents(new ByName(expected.mapFields()));
      case NULL -> {}
      default -> expected.explain().accept(node);
    }
    return node;
  }

  private Node described(Node node, Vocabulary vocabulary) {
    Node descriptor = node.descriptors.get(0);
    Type type = name(descriptor, node.value, vocabulary);
    boolean composite =
        type.standard()
            && StandardTypes.sourceOf(node).equals("list")
            && !"amqp-sequence".equals(type.name());
    descriptor.terse = type.standard();
    node.mapContents(
        child -> {
          child.terse = composite && child.type == AmqpType.LIST;
          return apply(child, type);
        });
    return node;
  }

  private void elements(Node array, Type expected) {
    Type element = expected;
    for (Node descriptor : array.descriptors) {
      element = name(descriptor, formOf(descriptor), nested);
    }
    Type type = element;
    array.mapContents(child -> apply(child, type));
  }

  private static @Nullable Object formOf(Node descriptor) {
    if (descriptor.type == AmqpType.SYMBOL) {
      return Symbol.of(descriptor.text());
    }
    return descriptor.type == AmqpType.ULONG ? descriptor.value : null;
  }

  /** Names a descriptor, and returns the type of what it describes. */
  private static Type name(Node descriptor, @Nullable Object form, Vocabulary vocabulary) {
    Type type = requireNonNullElse(form == null ? null : vocabulary.describedBy(form), Type.ANY);
    descriptor.typeName = type.name();
    return type;
  }

  private UnaryOperator<Node> byPosition(List<Type.Field> fields) {
    Iterator<Type.Field> left = fields.iterator();
    return child -> {
      if (!left.hasNext()) {
        return apply(child, Type.ANY);
      }
      Type.Field field = left.next();
      child.field = field.name();
      return apply(child, field.type().get());
    };
  }

  /** Labels the keys and values of a map in turn. */
  private final class ByName implements UnaryOperator<Node> {
    private final List<Type.Field> fields;

    /** The type of the value that is due, or null if a key is. */
    private @Nullable Type due;

    ByName(List<Type.Field> fields) {
      this.fields = fields;
    }

    @Override
    public Node apply(Node child) {
      Type type = requireNonNullElse(due, Type.ANY);
      due = due == null ? typeAfter(child) : null;
      return Labels.this.apply(child, type);
    }

    private Type typeAfter(Node key) {
      String name = fields.isEmpty() ? "" : key.text();
      for (Type.Field field : fields) {
        if (field.name().equals(name)) {
          return field.type().get();
        }
      }
      return Type.ANY;
    }
  }
}
