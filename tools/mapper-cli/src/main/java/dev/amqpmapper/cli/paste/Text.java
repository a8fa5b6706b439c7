package dev.amqpmapper.cli.paste;

import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Pasted text, with line feeds for line ends.
 *
 * @param source the option or file that it came from
 */
record Text(String content, String source) {
  /** The colours of a terminal, and the fences of Markdown. */
  private static final Pattern DECORATION =
      Pattern.compile("\u001b\\[[0-9;]*+m|(?m)^[ \t]*+```\\w*+[ \t]*+$");

  /** The spaces that come along when text is copied from a web page. */
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

  /** Returns text without what its way here added to it. Lines keep their numbers. */
  static Text tidy(String raw, String source) {
    String text =
        raw.replace("\r\n", "\n").replace('\r', '\n').replace("\ufeff", "").replace("\u200b", "");
    return new Text(
        ODD_SPACE.matcher(DECORATION.matcher(text).replaceAll("")).replaceAll(" "), source);
  }

  InvalidInput faultAt(int index, String problem) {
    return new InvalidInput(Place.in(source, content, index), problem);
  }

  /** Refuses a trace whose parts did not all go the same way. */
  void requireOneDirection(Stream<String> directions) {
    if (directions.distinct().count() > 1) {
      throw new InvalidInput(
          new Place(source, 0),
          "The text has both directions of a connection. Paste one at a time");
    }
  }

  /** Returns the one reading that all of these agree on, or else refuses and names them. */
  Reading agreed(List<Reading> readings, String advice) {
    Reading first = readings.get(0);
    for (Reading other : readings) {
      int index = Arrays.mismatch(first.array(), other.array());
      if (index >= 0) {
        throw new InvalidInput(
            new Place(source, 0),
            "The text can be read in two ways\n  as %s\n  as %s\n%s"
                .formatted(first.sample(index), other.sample(index), advice));
      }
    }
    return first;
  }
}
