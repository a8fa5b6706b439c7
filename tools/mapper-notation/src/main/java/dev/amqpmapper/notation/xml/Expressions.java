package dev.amqpmapper.notation.xml;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.Holders;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values of our own attributes, in both directions: a type such as {@code map(uuid, list(string
 * as URI))}, and a list of words such as {@code old, 'older one'}.
 */
public final class Expressions {
  private static final String ANY_OF = "any";
  private static final String PUNCTUATION = "(),'";
  private static final int MAX_DEPTH = 64;

  private final Element element;
  private final String attribute;
  private final String text;
  private int at;

  private Expressions(Element element, String attribute) {
    this.element = element;
    this.attribute = attribute;
    this.text = element.optional(attribute);
  }

  public static String format(Use use) {
    String type =
        use.isArchetype() ? ANY_OF + "(" + format(use.requires()) + ")" : quoted(use.type());
    String contents =
        use.contents().isEmpty()
            ? ""
            : use.contents().stream().map(Expressions::format).collect(joining(", ", "(", ")"));
    return type + contents + (use.holder() == null ? "" : " as " + Holders.nameOf(use.holder()));
  }

  static String format(List<String> words) {
    return words.stream().map(Expressions::quoted).collect(joining(", "));
  }

  private static String quoted(String word) {
    boolean plain = !word.isEmpty() && word.chars().allMatch(Expressions::isPlain);
    return plain ? word : "'" + word.replace("'", "''") + "'";
  }

  private static boolean isPlain(int c) {
    return !Character.isWhitespace(c) && PUNCTUATION.indexOf(c) < 0;
  }

  /** Returns the type in an attribute, or null if that is absent. */
  static @Nullable Use use(Element element, String attribute) {
    var parser = new Expressions(element, attribute);
    return parser.text.isEmpty() ? null : parser.whole(parser.use(0));
  }

  /** Returns the words in an attribute; none if that is absent. */
  static List<String> words(Element element, String attribute) {
    var parser = new Expressions(element, attribute);
    return parser.text.isEmpty() ? List.of() : parser.whole(parser.items(parser::word));
  }

  /** Returns the class that an attribute names, or null if that is absent. */
  static @Nullable Class<?> holder(Element element, String attribute) {
    var parser = new Expressions(element, attribute);
    return parser.text.isEmpty() ? null : parser.whole(parser.holder());
  }

  private <T> T whole(T value) {
    require(at == text.length(), "the end, or quotes around a word with spaces");
    return value;
  }

  private Use use(int depth) {
    require(depth < MAX_DEPTH, "less nesting");
    String name = word();
    Use use = Use.of(name);
    if (skip("(")) {
      use =
          name.equals(ANY_OF)
              ? Use.of(Schema.ANY, items(this::word))
              : use.containing(items(() -> use(depth + 1)));
      require(skip(")"), "a comma or a closing bracket");
    }
    return skip("as ") ? use.heldIn(holder()) : use;
  }

  private Class<?> holder() {
    String name = word();
    Class<?> holder = Holders.named(name);
    if (holder == null) {
      throw element.fault(
          Excerpt.of(name) + " is not a class of the JDK or the mapper, such as LocalDate");
    }
    return holder;
  }

  private <T> List<T> items(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (skip(","));
    return List.copyOf(items);
  }

  private String word() {
    var word = new StringBuilder();
    if (text.startsWith("'", at)) {
      do {
        int end = text.indexOf('\'', at + 1);
        require(end >= 0, "a closing quote");
        word.append(text, at, end);
        at = end + 1;
      } while (text.startsWith("'", at));
      word.deleteCharAt(0);
    } else {
      while (at < text.length() && isPlain(text.charAt(at))) {
        word.append(text.charAt(at++));
      }
      require(!word.isEmpty(), "a name");
    }
    skip("");
    return word.toString();
  }

  /** Passes over a token and the space after it, if it comes next. */
  private boolean skip(String token) {
    if (!text.startsWith(token, at)) {
      return false;
    }
    at += token.length();
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return true;
  }

  private void require(boolean condition, String expected) {
    if (!condition) {
      throw element.fault(
          "Expected %s at character %s of %s=%s"
              .formatted(expected, at + 1, attribute, Excerpt.of(text)));
    }
  }
}
