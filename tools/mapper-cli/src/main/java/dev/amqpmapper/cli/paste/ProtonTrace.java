package dev.amqpmapper.cli.paste;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amqpmapper.internal.bytes.Ascii;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the payloads of the transfers that Qpid Proton logs. Each comes after its length, which
 * settles what its versions leave open: whether quotes and backslashes are escaped.
 */
final class ProtonTrace {
  /** The length and the payload, at the end of a performative or of the text's start. */
  private static final Pattern PAYLOAD =
      Pattern.compile("(?m)(?:^|[\\]}] ?)\\((\\d{1,9})\\) (?=.*\\\\x)(.++)");

  private static final Pattern DIRECTION = Pattern.compile("->|<-|\\bIN\\b|\\bOUT\\b");
  private static final Pattern TRUNCATED = Pattern.compile(" ?\\.\\.\\. ?\\(truncated\\)\\s*+$");
  private static final Pattern HEX_ESCAPE = Pattern.compile("\\\\x(\\p{XDigit}{2})");
  private static final Pattern ANY_ESCAPE =
      Pattern.compile("\\\\x(\\p{XDigit}{2})|\\\\([\\\\'\"])");

  private ProtonTrace() {}

  static Optional<Reading> read(Text text) {
    String content = text.content();
    List<MatchResult> payloads = PAYLOAD.matcher(content).results().toList();
    if (payloads.isEmpty()) {
      return Optional.empty();
    }
    text.requireOneDirection(
        payloads.stream().map(payload -> directionOf(content, payload.start())));
    var out = new ByteArrayOutputStream();
    boolean cut = false;
    for (MatchResult payload : payloads) {
      if (cut) {
        throw text.faultAt(
            payload.start(), "The payload before this one is truncated. Paste one at a time");
      }
      Matcher mark = TRUNCATED.matcher(payload.group(2));
      cut = mark.find();
      out.writeBytes(
          bytesOf(
              text,
              payload,
              cut ? payload.group(2).substring(0, mark.start()) : payload.group(2),
              cut));
    }
    var reading = new Reading("a Proton trace", out.toByteArray());
    return Optional.of(cut ? reading.withWarning(Reading.CUT_SHORT) : reading);
  }

  private static String directionOf(String content, int at) {
    Matcher direction = DIRECTION.matcher(content).region(content.lastIndexOf('\n', at) + 1, at);
    return direction.find() ? direction.group() : "";
  }

  private static byte[] bytesOf(Text text, MatchResult payload, String escaped, boolean cut) {
    int length = Integer.parseInt(payload.group(1));
    String trimmed = escaped.stripTrailing();
    boolean quoted =
        trimmed.length() > 1 && trimmed.startsWith("\"") && (cut || trimmed.endsWith("\""));
    String inside =
        quoted
            ? trimmed.substring(1, trimmed.length() - (trimmed.endsWith("\"") ? 1 : 0))
            : escaped;
    byte[] bytes = {};
    for (String candidate : List.of(inside, escaped, trimmed)) {
      for (Pattern escapes : List.of(HEX_ESCAPE, ANY_ESCAPE)) {
        bytes = unescape(candidate, escapes);
        if (Ascii.is(candidate) && (bytes.length == length || (cut && bytes.length < length))) {
          return bytes;
        }
      }
    }
    throw text.faultAt(
        payload.start(),
        "The trace says %s bytes, but the line has %s. Paste it whole, or only what is after the length"
            .formatted(length, unescape(inside, HEX_ESCAPE).length));
  }

  private static byte[] unescape(String text, Pattern escapes) {
    return escapes
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))))
        .getBytes(ISO_8859_1);
  }
}
