package dev.amqpmapper.cli.paste;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads characters with backslash escapes among them, in quotes or bare. */
final class EscapedBytes {
  private static final Pattern OPENING = Pattern.compile("(?<![\\w\\\\])(b?)(['\"])");
  private static final Pattern BETWEEN_PIECES = Pattern.compile("[\\s+\\\\]++b?(['\"])");
  private static final Pattern CUT_SHORT = Pattern.compile("\\s*+\\.\\.\\.");
  private static final Pattern LABEL = Pattern.compile("(?s).*[:=\\s]");
  private static final Pattern TWICE = Pattern.compile("(?<!\\\\)\\\\\\\\x\\p{XDigit}{2}");
  private static final Pattern JSON_STRING = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"");
  private static final Pattern ONCE = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\[x0-3]");

  /** Hex that merely has {@code \x} for a prefix, as PostgreSQL writes it, or with separators. */
  private static final Pattern PREFIXED_HEX =
      Pattern.compile(
          "\\\\x\\p{XDigit}{2}(?:\\p{XDigit}{2})++|\\\\x\\p{XDigit}{2}(?:[, ]++\\\\x\\p{XDigit}{2})++");

  /** What is between a pair of quotes. */
  private record Piece(int from, int to) {}

  private EscapedBytes() {}

  static Optional<Reading> read(Text text) {
    String content = text.content();
    Matcher twice = TWICE.matcher(content);
    if (twice.find() && !ONCE.matcher(content).find()) {
      // A log in JSON has escaped the escapes.
      var once =
          new Text(
              stringAround(content, twice.start()).replaceAll("\\\\([\\\\\"])", "$1"),
              text.source());
      return readOnce(once)
          .map(
              inner ->
                  new Reading(inner.form() + ", escaped twice", inner.bytes(), inner.warning()));
    }
    return readOnce(text);
  }

  /** Returns the contents of the JSON string that has an index in it, or else all of the text. */
  private static String stringAround(String content, int index) {
    return JSON_STRING
        .matcher(content)
        .results()
        .filter(string -> string.start() < index && index < string.end())
        .map(string -> string.group(1))
        .findFirst()
        .orElse(content);
  }

  private static Optional<Reading> readOnce(Text text) {
    List<List<Piece>> literals = literalsIn(text.content());
    if (literals.size() > 1) {
      throw text.faultAt(
          literals.get(1).get(0).from, "A second string of bytes starts here. Paste one at a time");
    } else if (literals.size() == 1) {
      return Optional.of(quoted(text, literals.get(0)));
    }
    Matcher escape = Escapes.NUMERIC.matcher(text.content());
    return escape.find() ? Optional.of(bare(text, escape.start())) : Optional.empty();
  }

  /** Returns the strings that have a {@code b} in front or a byte inside, each as its pieces. */
  private static List<List<Piece>> literalsIn(String content) {
    List<List<Piece>> literals = new ArrayList<>();
    Matcher opening = OPENING.matcher(content);
    Matcher escape = Escapes.NUMERIC.matcher(content);
    int firstEscape = escape.find() ? escape.start() : content.length();
    for (int at = 0; opening.find(at); ) {
      if (literals.isEmpty() && opening.start() > firstEscape) {
        break; // The quote is itself one of the bytes.
      }
      List<Piece> pieces = piecesFrom(content, opening.end());
      int end = pieces.get(pieces.size() - 1).to;
      boolean prefixed = !opening.group(1).isEmpty();
      boolean escaped = escape.region(opening.end(), end).find();
      Matcher inner =
          OPENING.matcher(content).region(opening.end(), escaped ? escape.start() : end);
      if (!prefixed && escaped && inner.find() && !inner.group(1).isEmpty()) {
        at = inner.start(); // A message in quotes, which quotes the bytes.
        continue;
      } else if (prefixed || escaped) {
        literals.add(pieces);
      }
      at = Math.min(content.length(), end + 1);
    }
    return literals;
  }

  /** Python and C join strings that stand side by side. A last quote may be missing. */
  private static List<Piece> piecesFrom(String content, int start) {
    List<Piece> pieces = new ArrayList<>();
    Matcher between = BETWEEN_PIECES.matcher(content);
    for (int from = start; ; from = between.end()) {
      int to = from;
      while (to < content.length() && content.charAt(to) != content.charAt(from - 1)) {
        to += content.charAt(to) == '\\' ? 2 : 1;
      }
      pieces.add(new Piece(from, Math.min(to, content.length())));
      if (to >= content.length() || !between.region(to + 1, content.length()).lookingAt()) {
        return pieces;
      }
    }
  }

  private static Reading quoted(Text text, List<Piece> pieces) {
    String content = text.content();
    int from = pieces.get(0).from;
    int to = pieces.get(pieces.size() - 1).to;
    boolean closed = to < content.length();
    Matcher stray = Escapes.NUMERIC.matcher(content).region(to, content.length());
    if (stray.find()) {
      throw text.faultAt(
          stray.start(), "There are more bytes after the closing quote. Leave the quotes out");
    }
    Reading reading =
        decode(
            text,
            pieces,
            content.startsWith("b", from - 2) ? "a bytes literal" : "an escaped string");
    List<Reading> readings = new ArrayList<>(List.of(reading));
    // As from hexlify or b64encode.
    BareBytes.unbroken(content.substring(from, to)).ifPresent(readings::add);
    reading =
        text.agreed(
            readings, "If it is hex or base64, leave out the quotes and what is before them");
    boolean cut =
        !closed || CUT_SHORT.matcher(content).region(to + 1, content.length()).lookingAt();
    return cut ? reading.withWarning(Reading.CUT_SHORT) : reading;
  }

  private static Reading bare(Text text, int firstEscape) {
    String content = text.content();
    String form = "escaped bytes";
    int from = content.length() - content.stripLeading().length();
    int to = content.stripTrailing().length();
    Reading reading = decode(text, List.of(new Piece(from, to)), form);
    int lineEnd = (content + "\n").indexOf('\n', to);
    if (lineEnd > to && !Paste.areValues(reading.array())) {
      reading = decode(text, List.of(new Piece(from, lineEnd)), form); // The spaces are bytes too.
    }
    if (PREFIXED_HEX.matcher(content).region(from, to).matches()) {
      byte[] hex =
          HexFormat.of().parseHex(content.substring(from, to).replaceAll("\\\\x|[, ]", ""));
      return text.agreed(
          List.of(reading, new Reading(Reading.HEX, hex)),
          "Use --hex for the second, or put b'...' around the first");
    }
    Matcher label = LABEL.matcher(content).region(from, firstEscape);
    if (label.lookingAt()) {
      Reading after = decode(text, List.of(new Piece(label.end(), to)), form + " after a label");
      return text.agreed(List.of(reading, after), "Put the bytes in quotes");
    }
    return reading;
  }

  private static Reading decode(Text text, List<Piece> pieces, String form) {
    byte[] utf8 = decode(text, pieces, UTF_8);
    text.agreed(
        List.of(
            new Reading(form + " in UTF-8", utf8),
            new Reading(form + " in Latin-1", decode(text, pieces, ISO_8859_1))),
        "Write each byte beyond ASCII as an escape such as \\xa1");
    return new Reading(form, utf8);
  }

  private static byte[] decode(Text text, List<Piece> pieces, Charset charset) {
    var out = new ByteArrayOutputStream();
    pieces.forEach(piece -> out.writeBytes(Escapes.decode(text, piece.from, piece.to, charset)));
    return out.toByteArray();
  }
}
