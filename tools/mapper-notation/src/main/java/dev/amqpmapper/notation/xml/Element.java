package dev.amqpmapper.notation.xml;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An element of the notation, with the place where its tag opens. */
record Element(String name, Map<String, String> attributes, List<Object> content, Place place) {
  static final String NAMESPACE = "http://www.amqp.org/schema/amqp.xsd";

  /** Returns the elements among the content, which also has runs of text. */
  List<Element> children() {
    return content.stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
  }

  List<Element> children(String name) {
    return children().stream().filter(child -> child.name.equals(name)).toList();
  }

  /** Returns an attribute without the space around it; empty if it is absent. */
  String optional(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  String required(String attribute) {
    String value = optional(attribute);
    if (value.isEmpty()) {
      throw missing(attribute);
    }
    return value;
  }

  InvalidInput missing(String attribute) {
    return fault("<" + name + "> needs the attribute " + attribute);
  }

  boolean flag(String attribute) {
    return switch (optional(attribute)) {
      case "true" -> true;
      case "false", "" -> false;
      default -> throw wrong(attribute, "true or false");
    };
  }

  /** Returns the distinct items of a comma-separated attribute. */
  List<String> list(String attribute) {
    return Stream.of(optional(attribute).split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .distinct()
        .toList();
  }

  /** Refuses other attributes, since one that is misspelt would change the type unnoticed. */
  void allowAttributes(String... allowed) {
    allow(false, allowed);
  }

  /** Does the same for the attributes of our own namespace. */
  void allowExtensions(String... allowed) {
    allow(true, allowed);
  }

  private void allow(boolean extensions, String... allowed) {
    for (String attribute : attributes.keySet()) {
      if (attribute.contains(":") == extensions && !List.of(allowed).contains(attribute)) {
        throw fault(
            "<%s> has no attribute %s. It takes %s"
                .formatted(
                    name,
                    Excerpt.of(attribute),
                    allowed.length == 0 ? "none of that namespace" : String.join(", ", allowed)));
      }
    }
  }

  /** Refuses elements other than {@code doc}, since a definition among them would be lost. */
  void allowOnlyDocs() {
    for (Element child : children()) {
      if (!child.name.equals("doc")) {
        throw child.fault("<" + name + "> has no element " + Excerpt.of(child.name));
      }
    }
  }

  InvalidInput wrong(String attribute, String expected) {
    return fault(
        "Expected %s to be %s but found %s"
            .formatted(attribute, expected, Excerpt.of(optional(attribute))));
  }

  InvalidInput fault(String problem) {
    return new InvalidInput(place, problem);
  }
}
