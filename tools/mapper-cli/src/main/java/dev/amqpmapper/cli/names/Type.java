package dev.amqpmapper.cli.names;

import dev.amqpmapper.cli.tree.Node;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What there is to say about the values of a type.
 *
 * @param name what its descriptor is shown as; null to leave that alone
 * @param standard whether the specification defines it, so that its name says enough
 * @param listFields the fields, if the value is a list
 * @param mapFields the fields, if the value is a map
 * @param explain what puts a choice or a meaning on a scalar
 */
record Type(
    @Nullable String name,
    boolean standard,
    List<Field> listFields,
    List<Field> mapFields,
    Consumer<Node> explain) {
  static final Type ANY = scalar(node -> {});

  /** A field, whose type is looked up only when needed, since it may be recursive. */
  record Field(String name, Supplier<Type> type) {}

  /** Returns a type with no name and no fields. */
  static Type scalar(Consumer<Node> explain) {
    return new Type(null, false, List.of(), List.of(), explain);
  }
}
