package dev.amqpmapper.cli.paste;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The backslash escapes that Python, C, Go, Ruby, JSON and Proton have between them. */
final class Escapes {
  /** An escape that gives a byte by its number, which ordinary text has no use for. */
  static final Pattern NUMERIC =
      Pattern.compile("\\\\(x\\p{XDigit}{2}|[0-3][0-7]{2}|0|u00\\p{XDigit}{2})");

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:x(\\p{XDigit}{2})|([0-3][0-7]{2}|[0-7]{1,2})|u(\\p{XDigit}{4})|([abefnrtv\\\\'\"?#/$@\n]))");

  private Escapes() {}

  /** Returns the bytes of a range of text, with any character beyond ASCII in a charset. */
  static byte[] decode(Text text, int from, int to, Charset charset) {
    String content = text.content();
    var out = new ByteArrayOutputStream();
    Matcher escape = ESCAPE.matcher(content);
    for (int at = from; at < to; ) {
      int character = content.codePointAt(at);
      if (character != '\\') {
        if (character != '\n') { // A line feed would have been escaped, so the line was wrapped.
          write(character, charset, out, text, at);
        }
        at += Character.charCount(character);
        continue;
      } else if (!escape.region(at, to).lookingAt()) {
        throw text.faultAt(
            at,
            Excerpt.of(content.substring(at, Math.min(to, at + 4)))
                + " does not start with a known escape");
      } else if (escape.group(1) != null) {
        out.write(Integer.parseInt(escape.group(1), 16));
      } else if (escape.group(2) != null) {
        out.write(Integer.parseInt(escape.group(2), 8));
      } else if (escape.group(3) != null) {
        write(Integer.parseInt(escape.group(3), 16), charset, out, text, at);
      } else if (!escape.group(4).equals("\n")) {
        int letter = "abefnrtv".indexOf(escape.group(4));
        out.write(letter < 0 ? escape.group(4).charAt(0) : "\7\b\33\f\n\r\t\13".charAt(letter));
      }
      at = escape.end();
    }
    return out.toByteArray();
  }

  private static void write(
      int character, Charset charset, ByteArrayOutputStream out, Text text, int at) {
    if (character == 0xfffd || !Utf8.isScalarValue(character)) {
      throw text.faultAt(
          at,
          "U+%04X stands for no byte: the bytes were lost when they were made into text"
              .formatted(character));
    }
    // Latin-1 cannot have been meant for a character that it lacks.
    out.writeBytes(Character.toString(character).getBytes(character > 0xff ? UTF_8 : charset));
  }
}
