package dev.amqpmapper.notation;

import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.UnsignedLong;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Removes from plain values what the specification says makes no difference: trailing nulls, a null
 * for a default, and the forms of a multiple field.
 */
final class Equivalence {
  private final Map<String, List<Map<String, String>>> facts;
  private final Map<String, List<Map<String, String>>> fieldsByCode = new HashMap<>();

  Equivalence(Map<String, List<Map<String, String>>> facts) {
    this.facts = facts;
    for (List<Map<String, String>> type : facts.values()) {
      if (type.get(0).get("class").equals("composite")) {
        fieldsByCode.put(type.get(1).get("code"), type.subList(2, type.size()));
      }
    }
  }

  Object normalise(Object value) {
    if (!(value instanceof Described described
        && described.descriptor() instanceof UnsignedLong code
        && described.value() instanceof List<?> values)) {
      return value;
    }
    List<Map<String, String>> fields =
        fieldsByCode.get(String.format("0x00000000:0x%08x", code.longValue()));
    if (fields == null) {
      return value;
    }
    List<Object> normal = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      normal.add(field(fields.get(i), values.get(i)));
    }
    while (!normal.isEmpty() && normal.get(normal.size() - 1) == null) {
      normal.remove(normal.size() - 1);
    }
    return Described.of(code, normal);
  }

  private Object field(Map<String, String> field, Object value) {
    if (value == null || value.toString().equals(defaultOf(field))) {
      return null;
    }
    if (field.containsKey("multiple")) {
      List<?> values = value instanceof AmqpArray array ? array.elements() : List.of(value);
      return values.isEmpty() ? null : values;
    }
    return normalise(value);
  }

  private String defaultOf(Map<String, String> field) {
    String text = field.get("default");
    return facts.getOrDefault(field.get("type"), List.of()).stream()
        .filter(member -> member.get("<>").equals("choice") && member.get("name").equals(text))
        .map(choice -> choice.get("value"))
        .findFirst()
        .orElse(text);
  }
}
