package dev.amqpmapper.cli.tree;

import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints a value as one line of JSON, in which every value is an object that has its type. */
final class JsonPrinter {
  private final Layout layout;
  private final Writer out;
  private boolean exact = true;

  JsonPrinter(Layout layout, Writer out) {
    this.layout = layout;
    this.out = out;
  }

  /** Prints a value, and returns whether the JSON holds all that its bytes do. */
  boolean print(Node node) throws IOException {
    object(node, true);
    out.write('\n');
    return exact;
  }

  /** A descriptor is not located: its bytes count as those of the value or array that has it. */
  private void object(Node node, boolean located) throws IOException {
    out.write("{\"type\":\"" + node.type + '"');
    member("name", node.typeName);
    member("field", node.field);
    member("choice", node.choice);
    member("meaning", node.meaning);
    if (located && layout.offsets()) {
      member("offset", node.bytes.offsetOf(node.start));
      member("length", node.end() - node.start);
    }
    if (located && layout.bytes() && !node.hidden) {
      out.write(",\"bytes\":\"");
      Scalars.printHex(node.bytes, node.start, node.headEnd, out);
      out.write('"');
    }
    member("incomplete", node.complete ? null : true);
    member("hidden", node.hidden ? true : null);
    member("of", node.elementType);
    for (Map.Entry<String, Object> member : node.members.entrySet()) {
      member(member.getKey(), member.getValue());
    }
    exact &= (located && layout.bytes()) || followsFromText(node);
    descriptors(node);
    content(node, located);
    out.write('}');
  }

  /** There are many NaNs, and many ways to write a decimal zero, but only one text for each. */
  private static boolean followsFromText(Node node) {
    if (node.value instanceof Float number) {
      return Float.floatToRawIntBits(number) == Float.floatToIntBits(number);
    } else if (node.value instanceof Double number) {
      return Double.doubleToRawLongBits(number) == Double.doubleToLongBits(number);
    }
    return !(node.value instanceof Decimal number)
        || Decimals.parse((AmqpType) node.type, node.text()).equals(number);
  }

  private void descriptors(Node node) throws IOException {
    if (node.descriptors.isEmpty()) {
      return;
    }
    boolean one = node.shape == Node.Shape.WRAPPER;
    String before = one ? ",\"descriptor\":" : ",\"descriptors\":[";
    for (Node descriptor : node.descriptors) {
      out.write(before);
      object(descriptor, false);
      before = ",";
    }
    out.write(one ? "" : "]");
  }

  private void content(Node node, boolean located) throws IOException {
    switch (node.shape) {
      case MARK -> {}
      case LITERAL -> out.write(",\"value\":" + node.text());
      case WORD, TEXT, BINARY -> {
        // Where the value of a binary would be hex, this one is shown as the text that it holds.
        out.write(node.members.containsKey("charset") ? ",\"text\":\"" : ",\"value\":\"");
        Scalars.print(node, out);
        out.write('"');
      }
      case LIST, MAP -> children(node, located);
      case WRAPPER -> value(node.next(), located);
    }
  }

  private void children(Node node, boolean located) throws IOException {
    boolean map = node.shape == Node.Shape.MAP;
    out.write(map ? ",\"entries\":[" : ",\"items\":[");
    String before = "";
    for (Node child = node.next(); child != null; child = node.next()) {
      out.write(map ? before + "{\"key\":" : before);
      object(child, located);
      if (map) {
        value(node.next(), located);
        out.write('}');
      }
      before = ",";
    }
    out.write(']');
  }

  /** Prints a node as a member, unless the input went wrong before it. */
  private void value(@Nullable Node node, boolean located) throws IOException {
    if (node != null) {
      out.write(",\"value\":");
      object(node, located);
    }
  }

  private void member(String name, @Nullable Object value) throws IOException {
    if (value != null) {
      boolean bare = value instanceof Number || value instanceof Boolean;
      out.write(
          ",\"" + name + "\":" + (bare ? value : '"' + Scalars.escaped(value.toString()) + '"'));
    }
  }
}
