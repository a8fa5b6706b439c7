package dev.amqpmapper.cli.encode;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An object in the JSON, which stands for a value. Each fault that it finds says where it is. */
public final class Item {
  /** Members that say something about a value, and are no part of it. */
  private static final Set<String> LABELS =
      Set.of("type", "name", "field", "choice", "meaning", "offset", "length", "bytes");

  /** A number, a boolean or null, as it was written. */
  record Literal(String text) {}

  private final Map<String, Object> members;
  private final Place place;
  private final @Nullable Item parent;
  private final String step;

  Item(Map<String, Object> members, Place place, @Nullable Item parent, String step) {
    this.members = members;
    this.place = place;
    this.parent = parent;
    this.step = step;
  }

  String type() {
    if (has("incomplete") || has("hidden")) {
      throw fault(
          "The value is "
              + (has("hidden") ? "hidden" : "incomplete")
              + ", so its bytes are not known");
    }
    return string("type");
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  /** Refuses any other member than these and the labels, so that a typo loses nothing. */
  Item allowing(String... names) {
    for (String name : members.keySet()) {
      if (!LABELS.contains(name) && !Arrays.asList(names).contains(name)) {
        throw fault(
            "Unexpected member "
                + Excerpt.of(name)
                + (names.length == 0 ? "" : ". This takes " + String.join(", ", names)));
      }
    }
    return this;
  }

  String string(String name) {
    return member(name, String.class, "a string");
  }

  /** Returns a scalar's text, whether or not it is in quotes. */
  String text(String name) {
    return members.get(name) instanceof Literal literal
        ? literal.text
        : member(name, String.class, "a scalar");
  }

  Item item(String name) {
    return member(name, Item.class, "an object");
  }

  List<Item> items(String name) {
    List<?> values = member(name, List.class, "an array");
    if (!values.stream().allMatch(Item.class::isInstance)) {
      throw fault("Expected only objects in " + Excerpt.of(name));
    }
    return values.stream().map(Item.class::cast).toList();
  }

  /** Hands over the key and the value of each entry. */
  void forEachEntry(BiConsumer<Item, Item> action) {
    for (Item entry : items("entries")) {
      action.accept(entry.allowing("key", "value").item("key"), entry.item("value"));
    }
  }

  /** Returns this as a scalar, which has a value and nothing else. */
  Scalar scalar() {
    return new Scalar(allowing("value"), "value");
  }

  private <T> T member(String name, Class<T> type, String expected) {
    Object member = members.get(name);
    if (!type.isInstance(member)) {
      throw fault(
          member == null
              ? "The member " + Excerpt.of(name) + " is missing"
              : "Expected " + expected + " for " + Excerpt.of(name));
    }
    return type.cast(member);
  }

  /** Writes this value, and blames it for what a writer or a parser refuses. */
  void write(Runnable writing) {
    try {
      writing.run();
    } catch (MapperException e) {
      throw fault(e.reason());
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  InvalidInput unknownType(String format) {
    return fault(
        Excerpt.of(type()) + " is not a type of " + format + ". Correct it, or give --format");
  }

  InvalidInput fault(String problem) {
    var path = new StringBuilder();
    for (Item item = this; item.parent != null; item = item.parent) {
      path.insert(0, "." + Excerpt.text(item.step, Integer.MAX_VALUE));
    }
    return new InvalidInput(place, problem + (parent == null ? "" : " at " + path));
  }
}
