package dev.amqpmapper.notation.check;

/**
 * What a change does in one direction.
 *
 * @param backward whether the new types are the ones that read
 * @param example what happens to a message that shows it
 */
record Finding(Change change, boolean backward, Effect effect, String example) {
  boolean isBreak() {
    return effect != Effect.WARNING;
  }

  String consequence() {
    String messages = backward ? "Old messages" : "New messages";
    String readers = backward ? "new readers" : "old readers";
    return switch (effect) {
      case WARNING -> example;
      case REFUSED -> "%s are refused by %s: %s".formatted(messages, readers, example);
      case MISREAD -> "%s are misread silently by %s: %s".formatted(messages, readers, example);
    };
  }
}
