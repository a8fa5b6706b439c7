package dev.amqpmapper.notation.xml;

import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes definitions as XML, with their labels. The JDK's stream writer would not do: it leaves a
 * line break in an attribute as it is, and a parser then reads a space.
 */
public final class SchemaWriter {
  private final StringBuilder out = new StringBuilder();
  private Place place = new Place("The name", 0);
  private boolean extended;

  private SchemaWriter() {}

  /** Returns a document of one section, in ASCII so that no change of encoding can harm it. */
  public static String write(String name, Schema schema) {
    var body = new SchemaWriter();
    schema.types().forEach(body::type);
    var head = new SchemaWriter();
    head.out.append("<?xml version=\"1.0\"?>\n<amqp");
    head.attribute("xmlns", Element.NAMESPACE)
        .attribute("xmlns:" + Extensions.PREFIX, body.extended ? Extensions.NAMESPACE : null)
        .attribute("name", name);
    head.out.append(">\n  <section");
    head.attribute("name", name).out.append(">\n");
    return head.out.append(body.out).append("  </section>\n</amqp>\n").toString();
  }

  private void type(TypeDef type) {
    open("    <type", type.place())
        .attribute("name", type.name())
        .attribute("class", type.kind())
        .attribute("source", type.source())
        .unlessEmpty("provides", String.join(", ", type.provides()))
        .extensions(Extensions.attributesOf(type))
        .unlessEmpty("label", type.doc().label());
    DescriptorDef descriptor = type.descriptor();
    if (descriptor == null && type.fields().isEmpty() && type.choices().isEmpty()) {
      close();
      return;
    }
    out.append(">\n");
    if (descriptor != null) {
      open("      <descriptor", descriptor.place())
          .attribute("name", descriptor.name())
          .attribute(
              "code", descriptor.code() == null ? null : DescriptorDef.format(descriptor.code()))
          .close();
    }
    type.fields().forEach(this::field);
    for (ChoiceDef choice : type.choices()) {
      open("      <choice", choice.place())
          .attribute("name", choice.name())
          .attribute("value", choice.value())
          .extensions(Map.of(Extensions.ALIASES, Expressions.format(choice.aliases())))
          .close();
    }
    out.append("    </type>\n");
  }

  private void field(FieldDef field) {
    open("      <field", field.place())
        .attribute("name", field.name())
        .attribute("type", field.type())
        .unlessEmpty("requires", String.join(", ", field.requires()))
        .attribute("default", field.defaultValue())
        .attribute("mandatory", field.mandatory() ? "true" : null)
        .attribute("multiple", field.multiple() ? "true" : null)
        .extensions(Extensions.attributesOf(field))
        .unlessEmpty("label", field.doc().label())
        .close();
  }

  private SchemaWriter open(String tag, Place origin) {
    out.append(tag);
    place = origin;
    return this;
  }

  private void close() {
    out.append("/>\n");
  }

  private SchemaWriter extensions(Map<String, String> attributes) {
    extended |= attributes.values().stream().anyMatch(value -> !value.isEmpty());
    attributes.forEach(this::unlessEmpty);
    return this;
  }

  private SchemaWriter unlessEmpty(String name, String value) {
    return attribute(name, value.isEmpty() ? null : value);
  }

  private SchemaWriter attribute(String name, @Nullable Object value) {
    if (value != null) {
      out.append(' ').append(name).append("=\"");
      value.toString().codePoints().forEach(c -> out.append(escaped(c)));
      out.append('"');
    }
    return this;
  }

  private String escaped(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\t', '\n', '\r' -> "&#" + c + ";";
      default -> {
        if (c < ' ' || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE) {
          throw new InvalidInput(place, String.format("XML cannot hold the character U+%04X", c));
        }
        yield c <= '~' ? Character.toString(c) : "&#" + c + ";";
      }
    };
  }
}
