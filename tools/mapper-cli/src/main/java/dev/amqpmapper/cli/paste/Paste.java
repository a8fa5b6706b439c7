package dev.amqpmapper.cli.paste;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.stream.AmqpReader;
import java.util.regex.Pattern;

/**
 * Finds the bytes in text from a log, a debugger or a capture. The forms are tried from the most
 * distinctive to the least, and once the text has the marks of one, a fault in it is an error and
 * no reason to try the next.
 */
public final class Paste {
  private static final Pattern LITERAL = Pattern.compile("\\s*+b['\"]");

  private Paste() {}

  /** Returns the one reading of some text, or throws {@link InvalidInput}. */
  public static Reading read(String pasted, String source) {
    Text text = Text.tidy(pasted, source);
    // The characters in a literal can look like any other form.
    boolean literal = LITERAL.matcher(text.content()).lookingAt();
    return (literal ? EscapedBytes.read(text) : OffsetDump.read(text))
        .or(() -> ProtonTrace.read(text))
        .or(() -> EscapedBytes.read(text))
        .or(() -> ByteList.read(text))
        .orElseGet(() -> BareBytes.read(text));
  }

  /** Returns whether some bytes are whole AMQP values, which random ones seldom are. */
  static boolean areValues(byte[] bytes) {
    try {
      AmqpReader reader = AmqpReader.of(bytes);
      do {
        reader.skipValue();
      } while (reader.hasNext());
      return true;
    } catch (DecodeException e) {
      return false;
    }
  }
}
