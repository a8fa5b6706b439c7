package dev.amqpmapper.notation.text;

/**
 * Where something was defined.
 *
 * @param source a file, or a class or one of its members
 * @param line the line, from 1; or 0 if there is none
 */
public record Place(String source, int line) {
  /** Returns the place of a character of a text. */
  public static Place in(String source, CharSequence text, int index) {
    return new Place(source, (int) (text.subSequence(0, index) + ".").lines().count());
  }

  @Override
  public String toString() {
    return line <= 0 ? source : source + ":" + line;
  }
}
