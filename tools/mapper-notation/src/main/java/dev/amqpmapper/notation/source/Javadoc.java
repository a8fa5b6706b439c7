package dev.amqpmapper.notation.source;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.Doc.Block;
import dev.amqpmapper.notation.model.Doc.Layout;
import dev.amqpmapper.notation.model.Doc.Span;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.ArrayList;
import java.util.List;

/** A comment in ASCII, in which text from the XML is only ever text. */
final class Javadoc {
  private final JavaTypes types;
  private final int indent;
  private final List<String> lines = new ArrayList<>();
  private boolean hasTags;

  Javadoc(JavaTypes types, int indent) {
    this.types = types;
    this.indent = indent;
  }

  /** Returns a name or a value from the XML, set as code. */
  static String code(String text) {
    return text.matches("[\\w:.-]+") ? "{@code " + text + "}" : "<code>" + escape(text) + "</code>";
  }

  /** Returns a label as a sentence. */
  static String sentence(String label) {
    String text = label.matches("(?s).*[.!?]") ? label : label + ".";
    // Only a plain word: a name such as iPhone or max-frame-size keeps its spelling.
    boolean word = text.matches("(?s)[a-z]+[\\s,.].*");
    return escape(word ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text);
  }

  /** Adds the label, or else the summary if that is not empty, and then the prose. */
  void describe(Doc doc, String summary) {
    String first = doc.label().isEmpty() ? summary : sentence(doc.label());
    if (!first.isEmpty()) {
      paragraph(first);
    }
    blocks(doc.blocks(), "");
  }

  /** Adds a {@code @param} tag, unless there is nothing to say. The note is markup. */
  void parameter(String name, Doc doc, String note) {
    String label = escape(doc.label());
    String text = label.isEmpty() || note.isEmpty() ? label + note : label + "; " + note;
    List<Block> blocks = doc.blocks();
    if (text.isEmpty() && !blocks.isEmpty() && blocks.get(0).layout() == Layout.PARAGRAPH) {
      text = markup(blocks.get(0));
      blocks = blocks.subList(1, blocks.size());
    }
    if (text.isEmpty() && blocks.isEmpty()) {
      return;
    }
    if (!hasTags) {
      separate();
      hasTags = true;
    }
    wrap("", "    ", "@param " + name + " " + text);
    blocks(blocks, "    ");
  }

  /** Adds a paragraph of markup. */
  void paragraph(String markup) {
    paragraph(markup, "");
  }

  private void paragraph(String markup, String margin) {
    String tag = lines.isEmpty() ? "" : "<p>";
    separate();
    wrap(margin, margin, tag + markup.strip());
  }

  private void blocks(List<Block> blocks, String margin) {
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      switch (block.layout()) {
        case PARAGRAPH -> paragraph(markup(block), margin);
        case PREFORMATTED -> picture(block);
        case BULLETED, NUMBERED -> {
          String tag = block.layout() == Layout.BULLETED ? "ul>" : "ol>";
          if (i == 0 || blocks.get(i - 1).layout() != block.layout()) {
            separate();
            lines.add(margin + "<" + tag);
          }
          wrap(margin + "  ", margin + "      ", "<li>" + markup(block).strip());
          if (i == blocks.size() - 1 || blocks.get(i + 1).layout() != block.layout()) {
            lines.add(margin + "</" + tag);
          }
        }
      }
    }
  }

  private void picture(Block block) {
    String text = block.spans().stream().map(Span::text).collect(joining());
    separate();
    lines.add("<pre>");
    text.stripTrailing()
        .stripIndent()
        .lines()
        .dropWhile(String::isBlank)
        .map(Javadoc::escape)
        .forEach(lines::add);
    lines.add("</pre>");
  }

  private String markup(Block block) {
    return block.spans().stream().map(this::markup).collect(joining());
  }

  private String markup(Span span) {
    String text = escape(span.text());
    return switch (span.text().isBlank() ? Doc.Style.PLAIN : span.style()) {
      case PLAIN -> text;
      case ITALIC -> "<i>" + text + "</i>";
      case BOLD -> "<b>" + text + "</b>";
      case REFERENCE -> {
        TypeDef type = types.schema().named(span.text());
        yield type == null ? code(span.text()) : "{@link " + types.nameOf(type) + "}";
      }
    };
  }

  /** Leaves a blank line, unless this is the start or among the tags. */
  private void separate() {
    if (!lines.isEmpty() && !hasTags) {
      lines.add("");
    }
  }

  private void wrap(String firstMargin, String margin, String markup) {
    int room = SourceFile.WIDTH - indent - " * ".length();
    String line = "";
    for (String word : markup.strip().split(" +", -1)) {
      if (line.isEmpty()) {
        line = firstMargin + word;
      } else if (line.length() + 1 + word.length() <= room) {
        line += " " + word;
      } else {
        lines.add(line);
        line = margin + word;
      }
    }
    lines.add(line);
  }

  private static String escape(String text) {
    return text.codePoints().mapToObj(Javadoc::escape).collect(joining());
  }

  private static String escape(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '@' -> "&#64;";
      case '\t', '\n', '\r' -> " ";
      default -> {
        if (c >= ' ' && c <= '~') {
          yield Character.toString(c);
        }
        boolean showable = Character.isDefined(c) && !Character.isISOControl(c);
        yield showable ? "&#" + c + ";" : String.format("U+%04X", c);
      }
    };
  }

  /** Returns the comment's lines; nothing if it is empty. */
  @Override
  public String toString() {
    // Last of all, since the two characters of either could come from different runs of text.
    List<String> safe =
        lines.stream().map(line -> line.replace("*/", "*&#47;").replace("\\u", "&#92;u")).toList();
    if (safe.isEmpty()) {
      return "";
    }
    String single = "/** " + safe.get(0) + " */";
    return safe.size() == 1 && indent + single.length() <= SourceFile.WIDTH
        ? single.indent(indent)
        : safe.stream()
            .map(line -> (" * " + line).stripTrailing())
            .collect(joining("\n", "/**\n", "\n */"))
            .indent(indent);
  }
}
