package dev.amqpmapper.cli.format;

import dev.amqpmapper.cli.tree.Node;
import org.jspecify.annotations.Nullable;

/** What the formats share about floating-point numbers. */
final class Floats {
  private Floats() {}

  /** JSON has no literal for an infinity or a NaN. */
  static Node.Shape shapeOf(@Nullable Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? Node.Shape.LITERAL
        : Node.Shape.WORD;
  }
}
