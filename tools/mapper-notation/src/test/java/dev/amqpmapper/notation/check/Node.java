package dev.amqpmapper.notation.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An XML element that a test can change. */
final class Node {
  final List<Node> children = new ArrayList<>();
  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  Node(String tag) {
    this.tag = tag;
  }

  String get(String name) {
    return attributes.get(name);
  }

  boolean has(String name) {
    return attributes.containsKey(name);
  }

  /** Sets an attribute, or with null removes it. */
  Node set(String name, Object value) {
    attributes.compute(name, (key, old) -> value == null ? null : value.toString());
    return this;
  }

  Node add(Node child) {
    children.add(child);
    return this;
  }

  List<Node> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  Node copy() {
    var copy = new Node(tag);
    copy.attributes.putAll(attributes);
    children.forEach(child -> copy.add(child.copy()));
    return copy;
  }

  @Override
  public String toString() {
    String start =
        attributes.entrySet().stream()
            .map(entry -> " " + entry.getKey() + "=\"" + entry.getValue() + "\"")
            .collect(joining("", "<" + tag, ""));
    return children.isEmpty()
        ? start + "/>\n"
        : start
            + ">\n"
            + children.stream().map(Node::toString).collect(joining()).indent(2)
            + "</"
            + tag
            + ">\n";
  }
}
