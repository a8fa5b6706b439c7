package dev.amqpmapper.notation.xml;

import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.Doc.Block;
import dev.amqpmapper.notation.model.Doc.Layout;
import dev.amqpmapper.notation.model.Doc.Span;
import dev.amqpmapper.notation.model.Doc.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the label and the {@code doc} children of an element. Unknown markup keeps its text. */
final class DocReader {
  private final List<Block> blocks = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private Layout layout = Layout.PARAGRAPH;

  private DocReader() {}

  static Doc read(Element owner) {
    var reader = new DocReader();
    owner.children("doc").forEach(doc -> reader.element(doc, Style.PLAIN));
    return new Doc(owner.optional("label"), List.copyOf(reader.blocks));
  }

  private void element(Element element, Style style) {
    switch (element.name()) {
      case "doc", "li", "dd" -> block(element, layout, style);
      case "p" -> paragraph(element, style);
      case "dt" -> block(element, Layout.PARAGRAPH, Style.BOLD);
      case "ul" -> block(element, Layout.BULLETED, style);
      case "ol" -> block(element, Layout.NUMBERED, style);
      case "picture", "pre" -> picture(element);
      case "i", "em", "term" -> content(element, Style.ITALIC);
      case "b", "strong" -> content(element, Style.BOLD);
      case "xref" -> reference(element, style);
      default -> content(element, style);
    }
  }

  private void paragraph(Element element, Style style) {
    if (layout == Layout.PARAGRAPH) {
      block(element, layout, style);
    } else { // The paragraphs of an item stay in that item.
      content(element, style);
      add(Style.PLAIN, " ");
    }
  }

  private void picture(Element element) {
    block(
        new Element("p", Map.of(), List.of(element.optional("title")), element.place()),
        Layout.PARAGRAPH,
        Style.BOLD);
    block(element, Layout.PREFORMATTED, Style.PLAIN);
  }

  private void reference(Element element, Style style) {
    if (element.content().isEmpty()) {
      spans.add(new Span(Style.REFERENCE, element.optional("name")));
      if (!element.optional("choice").isEmpty()) {
        add(style, " (" + element.optional("choice") + ")");
      }
    } else {
      content(element, style);
    }
  }

  private void block(Element element, Layout inner, Style style) {
    Layout outer = layout;
    endBlock();
    layout = inner;
    content(element, style);
    endBlock();
    layout = outer;
  }

  private void content(Element element, Style style) {
    for (Object item : element.content()) {
      if (item instanceof Element child) {
        element(child, style);
      } else {
        add(style, item.toString());
      }
    }
  }

  /** Joins runs of one style, which the parser may have cut anywhere. */
  private void add(Style style, String text) {
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).style() == style) {
      spans.set(last, new Span(style, spans.get(last).text() + text));
    } else {
      spans.add(new Span(style, text));
    }
  }

  private void endBlock() {
    if (spans.stream().anyMatch(span -> !span.text().isBlank())) {
      blocks.add(new Block(layout, List.copyOf(spans)));
    }
    spans.clear();
  }
}
