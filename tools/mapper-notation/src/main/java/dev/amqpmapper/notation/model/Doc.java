package dev.amqpmapper.notation.model;

import java.util.List;

/**
 * The prose of a definition.
 *
 * @param label the {@code label} attribute; empty for none
 * @param blocks what the {@code doc} elements say
 */
public record Doc(String label, List<Block> blocks) {
  public static final Doc NONE = new Doc("", List.of());

  /** A paragraph, an item of a list, or a picture. */
  public record Block(Layout layout, List<Span> spans) {}

  /** A run of plain text, with no markup in it. */
  public record Span(Style style, String text) {}

  /** How a block is set. */
  public enum Layout {
    PARAGRAPH,
    BULLETED,
    NUMBERED,
    PREFORMATTED
  }

  /** How a span is set; a reference holds the name of a type or section. */
  public enum Style {
    PLAIN,
    ITALIC,
    BOLD,
    REFERENCE
  }
}
