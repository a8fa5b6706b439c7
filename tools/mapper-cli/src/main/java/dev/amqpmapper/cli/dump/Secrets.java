package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.names.StandardTypes;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.value.AmqpType;
import java.util.Set;

/**
 * Hides SASL's responses, which hold passwords, and its challenges, which help to guess them. It
 * goes by what may be shown, so that a password stays hidden in a frame whose descriptor or types
 * are wrong.
 */
final class Secrets {
  private static final Set<String> OPEN_FIELDS =
      Set.of("sasl-server-mechanisms", "mechanism", "hostname", "code");

  private Secrets() {}

  /** Returns what to show of a SASL performative that has its labels. */
  static Node hide(Node performative) {
    if (StandardTypes.codeOf(performative) < 0) {
      return hidden(performative);
    }
    performative.mapContents(
        list -> {
          list.mapContents(field -> isOpen(field) ? field : hidden(field));
          return list.type == AmqpType.LIST ? list : hidden(list);
        });
    return performative;
  }

  private static boolean isOpen(Node field) {
    if (field.field == null || field.type == AmqpType.NULL) {
      return field.type == AmqpType.NULL;
    }
    return OPEN_FIELDS.contains(field.field) && field.type != AmqpType.BINARY;
  }

  private static Node hidden(Node secret) {
    var node = new Node(secret.type, Node.Shape.MARK, secret.bytes, secret.start, secret.finish());
    node.field = secret.field;
    node.hidden = true;
    return node;
  }
}
