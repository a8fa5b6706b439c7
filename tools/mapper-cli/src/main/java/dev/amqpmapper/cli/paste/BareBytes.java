package dev.amqpmapper.cli.paste;

import dev.amqpmapper.internal.text.Excerpt;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads hex or base64, which may be in quotes or come after a label. */
final class BareBytes {
  private static final Pattern ONLY_HEX = Pattern.compile("(?:0[xX]|[\\p{XDigit}\\s,:-])*+");
  private static final Pattern BASE64 = Pattern.compile("(?:[\\w+/=-]++[ \t]*+(?:\n\\s*+|$))++");
  private static final Pattern TWO_DIGIT_NUMBERS = Pattern.compile("(?:[1-9]\\d(?:[\\s,]++|$))++");

  /** A string as group 1, and as group 2 the colon that makes it a key. */
  private static final Pattern QUOTED =
      Pattern.compile("['\"`\u2018\u201c]([^'\"`\u2019\u201d]++)['\"`\u2019\u201d](\\s*+:)?");

  /** The start of a line up to its last label: a word, then a colon and a space, or a sign. */
  private static final Pattern LABEL =
      Pattern.compile(
          ".{0,500}(?:[g-zG-Z)\\]\\d]\\w{0,100}+:\\s|[a-zA-Z] ?=(?=\\s*+[\\w+/])|;base64,)\\s*+");

  private static final Pattern SPACED_HEX = Pattern.compile("\\p{XDigit}{2}(?: \\p{XDigit}{2})++");
  private static final int LONG = 8;
  private static final String ADVICE = "Use --hex or --base64 to say which";

  private BareBytes() {}

  static Reading read(Text text) {
    String content = text.content();
    int from = content.length() - content.stripLeading().length();
    int to = Math.max(from, content.stripTrailing().length());
    if (!isBytes(content, from, to)) {
      MatchResult quote = likeliestQuote(text);
      Matcher label = LABEL.matcher(content).region(from, to);
      if (quote != null) {
        return read(text, quote.start(1), quote.end(1));
      } else if (label.lookingAt()) {
        return read(text, label.end(), to);
      }
    }
    return read(text, from, to);
  }

  /** Returns the one string that looks like bytes, or else the longest; null if there is none. */
  private static @Nullable MatchResult likeliestQuote(Text text) {
    List<MatchResult> quotes =
        QUOTED
            .matcher(text.content())
            .results()
            .filter(each -> each.group(2) == null)
            .sorted(Comparator.comparingInt(each -> each.start(1) - each.end(1)))
            .toList();
    List<MatchResult> sound =
        quotes.stream()
            .filter(
                each ->
                    unbroken(each.group(1)).isPresent()
                        || SPACED_HEX.matcher(each.group(1)).matches())
            .toList();
    // Many a short word is base64 by chance, and is no rival to a long string.
    if (sound.size() > 1
        && (sound.get(1).group(1).length() >= LONG || sound.get(0).group(1).length() < LONG)) {
      throw text.faultAt(
          sound.get(1).start(),
          "Both %s and %s could be the bytes. Paste only one"
              .formatted(Excerpt.of(sound.get(0).group(1)), Excerpt.of(sound.get(1).group(1))));
    }
    return Stream.concat(sound.stream(), quotes.stream()).findFirst().orElse(null);
  }

  private static boolean isBytes(String content, int from, int to) {
    String text = content.substring(from, to);
    // Padding in the middle of a line is the sign after a label.
    return ONLY_HEX.matcher(text).matches()
        || (BASE64.matcher(text).matches() && !text.matches("(?s)\\w*[^=]=[\\w+/].*"));
  }

  private static Reading read(Text text, int from, int to) {
    String part = text.content().substring(from, to);
    if (TWO_DIGIT_NUMBERS.matcher(part).matches()) {
      var decimal = new ByteArrayOutputStream();
      Pattern.compile("[\\s,]++")
          .splitAsStream(part)
          .forEach(number -> decimal.write(Integer.parseInt(number)));
      return text.agreed(
          List.of(hex(text, from, to), new Reading("decimal numbers", decimal.toByteArray())),
          "Use --hex for the first, or put [ ] around the second");
    }
    boolean base64 = BASE64.matcher(part).matches();
    if (ONLY_HEX.matcher(part).matches()) {
      return base64 ? hexOrBase64(text, from, to) : hex(text, from, to);
    } else if (base64 && !isMistypedHex(part)) {
      return new Reading(Reading.BASE64, ByteText.base64(part, text.source()));
    } else if (isMistypedHex(part)) {
      return hex(text, from, to);
    }
    throw text.faultAt(
        from,
        "Expected bytes, as a dump, an escaped string, a list, hex or base64, but found "
            + Excerpt.of(part));
  }

  /**
   * Any unbroken hex is also base64. That reading counts only if something speaks for it: letters
   * of both cases, no digit at all, or bytes that make sense.
   */
  private static Reading hexOrBase64(Text text, int from, int to) {
    String part = text.content().substring(from, to).replaceAll("\\s", "");
    Reading hex = hex(text, from, to);
    if (part.length() % 4 != 0 || !part.matches("\\p{XDigit}++")) {
      return hex;
    }
    byte[] bytes = Base64.getDecoder().decode(part);
    boolean likely =
        !part.matches("[0-9a-f]++|[0-9A-F]++") || part.matches("\\D++") || Paste.areValues(bytes);
    return likely ? text.agreed(List.of(hex, new Reading(Reading.BASE64, bytes)), ADVICE) : hex;
  }

  private static Reading hex(Text text, int from, int to) {
    return new Reading(Reading.HEX, ByteText.hex(text.content(), from, to, text.source()));
  }

  /** Base64 has few digits, and hardly ever so few other characters. */
  private static boolean isMistypedHex(String text) {
    long digits = text.chars().filter(Character::isDigit).count();
    long strangers =
        text.chars()
            .filter(each -> Character.digit(each, 16) < 0 && !Character.isWhitespace(each))
            .count();
    return 4 * digits >= text.length() && 8 * strangers <= text.length() && !text.endsWith("=");
  }

  /** Returns what text with no separators and no padding missing would be as hex or base64. */
  static Optional<Reading> unbroken(String text) {
    if (text.matches("(?:\\p{XDigit}{2})++")) {
      return Optional.of(new Reading(Reading.HEX, HexFormat.of().parseHex(text)));
    }
    return text.length() % 4 == 0 && text.matches("[A-Za-z0-9+/]++={0,2}")
        ? Optional.of(new Reading(Reading.BASE64, Base64.getDecoder().decode(text)))
        : Optional.empty();
  }
}
