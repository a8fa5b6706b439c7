package dev.amqpmapper.cli;

import dev.amqpmapper.cli.text.InvalidInput;
import dev.amqpmapper.cli.text.Place;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses bytes that are written as text. */
final class ByteText {
  /** With the spaces that come along when text is copied from a web page. */
  private static final String SPACE = "\\s\\p{Z}";

  /** A colon before a space is no separator: it ends an offset, which must not read as bytes. */
  private static final Pattern HEX =
      Pattern.compile(
          ("[,\\-" + SPACE + "]++|:(?=\\p{XDigit})")
              + "|(0[xX]|\\\\x)?(\\p{XDigit}+?)(?=0[xX]|\\P{XDigit}|$)");

  private static final Pattern NOT_BASE64 = Pattern.compile("[^A-Za-z0-9+/_=\\-" + SPACE + "]");

  private ByteText() {}

  /** Parses groups of hex digits, each with or without a prefix. */
  static byte[] hex(String text, String source) {
    var bytes = new ByteArrayOutputStream();
    Matcher token = HEX.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        throw unexpected(text, at, source, "hex digits");
      }
      String digits = token.group(2);
      if (digits == null) {
        continue;
      }
      if (token.group(1) != null && digits.length() == 1) {
        digits = "0" + digits; // As in {0x0, 0x53}.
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

  /** Parses base64 in either alphabet, with or without padding and line breaks. */
  static byte[] base64(String text, String source) {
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
                at - text.lastIndexOf('\n', at)));
  }
}
