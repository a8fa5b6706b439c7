package dev.amqpmapper.notation.text;

/** What a user gave is at fault. The message is for that user, with a line for each fault. */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidInput(String message) {
    super(message);
  }

  public InvalidInput(Place place, String problem) {
    this(place + ": " + problem);
  }
}
