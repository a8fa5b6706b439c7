package dev.amqpmapper.cli;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses bytes that are written as text. */
final class ByteText {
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

  private static final Pattern NOT_BASE64 = Pattern.compile("[^A-Za-z0-9+/_=\\-" + SPACE + "]");

  private ByteText() {}

  /** Parses groups of hex digits, each with or without a prefix. */
  static byte[] hex(String text, String source) {
    refuseOffsets(text, source);
    var bytes = new ByteArrayOutputStream();
    Matcher token = HEX.matcher(text).useTransparentBounds(true);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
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

  private static void refuseOffsets(String text, String source) {
    Matcher start = ZERO_OFFSET.matcher(text);
    if (start.lookingAt() && start.group(1).length() > start.group(2).length()) {
      throw new InvalidInput(
          Place.in(source, text, start.start(1)),
          Excerpt.of(start.group(1))
              + " looks like an offset. Give only the bytes, in groups of one size");
    }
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
                at - Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at))));
  }
}
