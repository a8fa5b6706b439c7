package dev.amqpmapper.cli.paste;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses text that is known to be hex or base64. */
public final class ByteText {
  /** With the spaces that come along when text is copied from a web page. */
  private static final String SPACE = "\\s\\p{Z}";

  /**
   * A colon before a space ends an offset, and a dash that only has a digit after it is the sign of
   * a decimal byte. Neither is a separator, or those would read as hex.
   */
  private static final Pattern HEX =
      Pattern.compile(
          ("[," + SPACE + "]++|:(?=\\p{XDigit})|(?<=\\p{XDigit})-|-(?!\\p{XDigit})")
              + "|(0[xX]|\\\\x)?(\\p{XDigit}+?)(?=0[xX]|\\P{XDigit}|$)");

  /** How a hex dump starts: an offset of zero as group 1, then a group of bytes as group 2. */
  private static final Pattern ZERO_OFFSET =
      Pattern.compile("[" + SPACE + "]*+((?:0[xX])?0{4,}+):?[" + SPACE + "]++(\\p{XDigit}++)");

  private static final String SEPARATOR = "[,:\\-" + SPACE + "]";
  private static final Pattern PREFIXED_BYTES =
      Pattern.compile("(?:" + SEPARATOR + "|(?:\\\\x|0[xX])\\p{XDigit}{1,2}+)*+");

  /** Longer groups that each have a prefix, and stand apart. */
  private static final Pattern PREFIXED_WORDS =
      Pattern.compile(SEPARATOR + "*+(?:\\\\x\\p{XDigit}++(?:" + SEPARATOR + "++|$))++");

  private static final Pattern NOT_BASE64 = Pattern.compile("[^A-Za-z0-9+/_=\\-" + SPACE + "]");

  private static final String TRY_PASTE = ". Try --paste, or --from paste";

  private ByteText() {}

  /** Parses groups of hex digits, each with or without a prefix. */
  public static byte[] hex(String text, String source) {
    refuseZeroOffset(text, source);
    byte[] bytes = hex(text, 0, text.length(), source);
    refuseOtherOffsets(Text.tidy(text, source));
    refuseEscapedString(text, source);
    return bytes;
  }

  /** Parses a range of text, which is known to be no dump and no string. */
  static byte[] hex(String text, int from, int to, String source) {
    var bytes = new ByteArrayOutputStream();
    Matcher token = HEX.matcher(text).useTransparentBounds(true);
    for (int at = from; at < to; at = token.end()) {
      if (!token.region(at, to).lookingAt()) {
        throw unexpected(text, at, source, "hex digits");
      }
      String digits = token.group(2);
      if (digits == null) {
        continue;
      }
      if (token.group(1) != null && digits.length() == 1) {
        digits = "0" + digits; // As in "0x0, 0x53".
      }
      if (digits.length() % 2 != 0) {
        if (token.end() < text.length() && Character.isLetter(text.charAt(token.end()))) {
          throw unexpected(text, token.end(), source, "hex digits");
        }
        throw new InvalidInput(
            Place.in(source, text, at), Excerpt.of(digits) + " has an odd number of hex digits");
      }
      bytes.writeBytes(HexFormat.of().parseHex(digits));
    }
    return bytes.toByteArray();
  }

  private static void refuseZeroOffset(String text, String source) {
    Matcher start = ZERO_OFFSET.matcher(text);
    if (start.lookingAt() && start.group(1).length() > start.group(2).length()) {
      throw new InvalidInput(
          Place.in(source, text, start.start(1)),
          Excerpt.of(start.group(1))
              + " looks like an offset. Give only the bytes, in groups of one size");
    }
  }

  private static void refuseOtherOffsets(Text text) {
    Optional<Row> first = OffsetDump.firstRowOf(text);
    if (first.isPresent()) {
      throw text.faultAt(
          first.get().at(), Excerpt.of(first.get().offset()) + " looks like an offset" + TRY_PASTE);
    }
  }

  /** In {@code \xa1\x04face}, the letters are four bytes of text, and not two of hex. */
  private static void refuseEscapedString(String text, String source) {
    int first = text.indexOf("\\x");
    if (first < 0 || first == text.lastIndexOf("\\x") || PREFIXED_WORDS.matcher(text).matches()) {
      return;
    }
    Matcher bytes = PREFIXED_BYTES.matcher(text);
    if (bytes.lookingAt() && bytes.end() < text.length()) {
      throw new InvalidInput(
          Place.in(source, text, bytes.end()),
          Excerpt.of(text.substring(bytes.end()).split("[^\\p{XDigit}]", 2)[0])
              + " has no \\x of its own, so it may be text and not hex"
              + TRY_PASTE);
    }
  }

  /** Parses base64 in either alphabet, with or without padding and line breaks. */
  public static byte[] base64(String text, String source) {
    Matcher stranger = NOT_BASE64.matcher(text);
    if (stranger.find()) {
      throw unexpected(text, stranger.start(), source, "base64");
    }
    var bytes = new ByteArrayOutputStream();
    String standard = text.replaceAll("[" + SPACE + "]", "").replace('-', '+').replace('_', '/');
    // Values that were encoded one at a time each end with their own padding.
    for (String part : standard.split("(?<==)(?!=)", -1)) {
      try {
        bytes.writeBytes(Base64.getDecoder().decode(part));
      } catch (IllegalArgumentException e) {
        throw new InvalidInput(new Place(source, 0), "The base64 is cut short or wrongly padded");
      }
    }
    return bytes.toByteArray();
  }

  private static InvalidInput unexpected(String text, int at, String source, String expected) {
    return new InvalidInput(
        Place.in(source, text, at),
        "Expected %s but found %s in column %s"
            .formatted(
                expected,
                Excerpt.of(Character.toString(text.codePointAt(at))),
                at - Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at))));
  }
}
