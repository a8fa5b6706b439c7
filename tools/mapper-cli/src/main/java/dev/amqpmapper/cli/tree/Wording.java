package dev.amqpmapper.cli.tree;

import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;

/** The words for a node in a tree, and their colours. */
final class Wording {
  private static final String NAME = "\u001b[1m";
  private static final String FAINT = "\u001b[2m";
  private static final String FAULT = "\u001b[31m";
  private static final String TEXT = "\u001b[32m";
  private static final String NUMBER = "\u001b[33m";
  private static final String FIELD = "\u001b[36m";
  private static final String PLAIN = "\u001b[0m";

  private final boolean colour;

  Wording(boolean colour) {
    this.colour = colour;
  }

  /** Returns whether a value needs no words, because its descriptor's name has said it all. */
  static boolean isUnsaid(Node node) {
    return node.terse && node.complete;
  }

  String field(Node node) {
    return node.field == null ? "" : paint(FIELD, Scalars.escaped(node.field)) + ": ";
  }

  String faint(String text) {
    return paint(FAINT, text);
  }

  String incomplete() {
    return paint(FAULT, "(incomplete)");
  }

  /** Returns what a wrapper puts in front of its value. */
  String prefix(Node wrapper) throws IOException {
    return wrapper.descriptors.isEmpty() ? type(wrapper) : descriptor(wrapper.descriptors.get(0));
  }

  /** Prints a scalar, or what comes before the contents of any other value. */
  void head(Node node, Appendable out) throws IOException {
    switch (node.shape) {
      case MARK -> out.append(type(node)).append(node.hidden ? " (hidden)" : "");
      case WRAPPER -> out.append(prefix(node)).append(' ').append(incomplete());
      case LIST, MAP -> out.append(container(node));
      case TEXT -> scalar(node, TEXT, "\"", "\"", out);
      case BINARY -> scalar(node, NUMBER, "0x", "", out);
      case LITERAL, WORD -> scalar(node, NUMBER, "", "", out);
    }
    String remark = node.choice != null ? node.choice : node.meaning;
    if (remark != null) {
      out.append(" (").append(paint(NAME, Scalars.escaped(remark))).append(')');
    }
  }

  private void scalar(Node node, String ink, String open, String close, Appendable out)
      throws IOException {
    out.append(type(node));
    if (node.value != null) {
      out.append(' ').append(colour ? ink : "").append(open);
      Scalars.print(node, out);
      out.append(close).append(colour ? PLAIN : "");
    }
  }

  private String container(Node node) throws IOException {
    if (node.terse) {
      return node.complete ? "" : incomplete();
    } else if (node.title != null) {
      return type(node) + (node.complete ? "" : " " + incomplete());
    }
    var text = new StringBuilder(type(node));
    if (node.elementType != null) {
      text.append(" of ");
      for (Node descriptor : node.descriptors) {
        text.append(descriptor(descriptor)).append(' ');
      }
      text.append(node.elementType);
    }
    return text.append(' ').append(count(node)).toString();
  }

  private String count(Node node) {
    int count = node.count();
    if (count == Node.UNKNOWN) {
      return incomplete();
    }
    String one = node.shape == Node.Shape.MAP ? " entry" : " value";
    String many = node.shape == Node.Shape.MAP ? " entries" : " values";
    String text = "(" + count + (count == 1 ? one : many);
    return node.complete ? faint(text + ")") : paint(FAULT, text + ", incomplete)");
  }

  private String type(Node node) {
    return node.title != null ? paint(NAME, node.title) : faint(node.type.toString());
  }

  private String descriptor(Node node) throws IOException {
    String name = node.typeName == null ? "described" : paint(NAME, Scalars.escaped(node.typeName));
    if (node.terse) {
      return name;
    }
    boolean code = node.type == AmqpType.ULONG;
    return name + '(' + (code ? "ulong " + Descriptor.describe(node.value) : inline(node)) + ')';
  }

  /** Returns the whole of a key or descriptor, which is seldom more than a scalar. */
  String inline(Node node) throws IOException {
    var text = new StringBuilder();
    Node child = node.next();
    if (child != null && node.shape == Node.Shape.WRAPPER) {
      return prefix(node) + " " + inline(child);
    }
    head(node, text);
    int index = 0;
    for (; child != null; child = node.next(), index++) {
      text.append(
          index == 0 ? " [" : node.shape == Node.Shape.MAP && index % 2 == 1 ? " => " : ", ");
      text.append(inline(child));
    }
    return text.append(index == 0 ? "" : "]").toString();
  }

  private String paint(String ink, String text) {
    return colour ? ink + text + PLAIN : text;
  }
}
