package dev.amqpmapper.cli.paste;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amqpmapper.internal.text.Excerpt;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of numbers in brackets, as programs print one and as source code has one. */
final class ByteList {
  private static final Pattern COMMENT =
      Pattern.compile("(?s)/\\*.{0,200}?\\*/|(?<![:\\w+/])//[^\n]*+");
  private static final Pattern CAST =
      Pattern.compile("\\((?:byte|char|unsigned char|uint8_t)\\)|\\.toByte\\(\\)");

  /** Innermost brackets. Group 1 is Erlang's, group 2 Node's, and the others anyone's. */
  private static final Pattern BRACKETS =
      Pattern.compile(
          "<<((?:\"[^\"]*+\"|[^<>\"])*+)(?:>>|$)|<(?:Buffer(?:@\\w++)?|(?=\\p{XDigit}{2}+(?:\\p{XDigit}{6}+)?[ >]))([^<>]*+)(?:>|$)"
              + "|\\[([^\\[\\]{}<]*+)(?:]|$)|\\{([^\\[\\]{}<]*+)(?:}|$)|(?<=Of)\\(([^()]*+)(?:\\)|$)");

  /** How Node and Erlang say that they have left the rest out. */
  private static final Pattern ELLIPSIS =
      Pattern.compile("(?:\\.\\.\\.|\u2026)(?: \\d++ more \\w++)?\\s*+$");

  private static final Pattern ITEM = Pattern.compile("\"[^\"]*+\"|[^\\s,;]++");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?)(0[xX]|16#)?(\\p{XDigit}{1,8}?)(?:_?[ui]8|[uU]y?)?");

  /** What is between a pair of brackets. */
  private record Group(int from, int to, int kind, boolean closed) {}

  private static final int ERLANG = 1;
  private static final int NODE = 2;

  private ByteList() {}

  static Optional<Reading> read(Text original) {
    var text = new Text(blank(CAST, blank(COMMENT, original.content())), original.source());
    String content = text.content();
    int length = content.strip().length();
    List<Group> lists = new ArrayList<>();
    for (Matcher match = BRACKETS.matcher(content); match.find(); ) {
      int kind =
          IntStream.rangeClosed(1, match.groupCount())
              .filter(each -> match.start(each) >= 0)
              .findFirst()
              .orElseThrow();
      var group =
          new Group(match.start(kind), match.end(kind), kind, match.end(kind) < match.end());
      boolean alone = match.end() - match.start() >= length;
      boolean numbers =
          items(content, group).limit(1).allMatch(item -> NUMBER.matcher(item.group()).matches());
      if ((alone && numbers) || kind == NODE || startsWithBytes(content, group)) {
        lists.add(group);
      }
    }
    if (lists.size() > 1) {
      throw text.faultAt(
          lists.get(1).from, "A second list of bytes starts here. Paste one at a time");
    } else if (lists.isEmpty()) {
      // What xxd -i prints for standard input, or a list that was copied without its brackets.
      var all = new Group(0, content.length(), 0, true);
      return isBareList(content, all) ? Optional.of(parse(text, all)) : Optional.empty();
    }
    return Optional.of(parse(text, lists.get(0)));
  }

  /** Replaces each match with spaces, so that everything keeps its place. */
  private static String blank(Pattern pattern, String content) {
    return pattern.matcher(content).replaceAll(match -> match.group().replaceAll("[^\n]", " "));
  }

  /** One number in brackets is more likely a thread, or the size of an array. */
  private static boolean startsWithBytes(String content, Group group) {
    List<String> first = items(content, group).limit(2).map(MatchResult::group).toList();
    return group.kind == ERLANG
        ? !first.isEmpty() && first.stream().allMatch(item -> item.startsWith("\"") || isByte(item))
        : first.size() == 2 && first.stream().allMatch(ByteList::isByte);
  }

  private static boolean isByte(String item) {
    Matcher number = NUMBER.matcher(item);
    return number.matches() && (number.group(2) != null || number.group(3).matches("\\d{1,4}|.."));
  }

  /** Groups of two digits are left to be read as hex. */
  private static boolean isBareList(String content, Group all) {
    return items(content, all).limit(2).count() == 2
        && items(content, all)
            .allMatch(item -> item.group().matches("-?\\d{1,3}|-?0[xX]\\p{XDigit}{1,2}"))
        && items(content, all)
            .anyMatch(item -> item.group().length() != 2 || item.group().startsWith("-"));
  }

  private static Stream<MatchResult> items(String content, Group group) {
    Matcher item = ITEM.matcher(content).region(group.from, group.to);

    return item.results();
  }

  private static Reading parse(Text text, Group whole) {
    String content = text.content();
    Matcher ellipsis = ELLIPSIS.matcher(content).region(whole.from, whole.to);
    boolean cut = ellipsis.find();
    var group = new Group(whole.from, cut ? ellipsis.start() : whole.to, whole.kind, whole.closed);
    Reading reading;
    if (group.kind == NODE) {
      reading =
          new Reading(
              "a Node.js Buffer", ByteText.hex(content, group.from, group.to, text.source()));
    } else if (group.kind != ERLANG && isHex(content, group)) {
      reading = new Reading("a list of hex bytes", numbers(text, group, 16, 16));
    } else {
      List<Reading> readings = new ArrayList<>();
      readings.add(
          new Reading(
              group.kind == ERLANG ? "an Erlang binary" : "a list of numbers",
              numbers(text, group, 10, 10)));
      if (items(content, group).noneMatch(item -> item.group().matches("-?0\\d*[89]\\d*"))) {
        readings.add(
            new Reading("a list in which 0 starts an octal number", numbers(text, group, 10, 8)));
      }
      reading = text.agreed(readings, "Write the numbers without leading zeros, or in hex with 0x");
    }
    return cut || !group.closed ? reading.withWarning(Reading.CUT_SHORT) : reading;
  }

  /** Go and Rust can print hex with no prefix, which shows by its letters or by its zeros. */
  private static boolean isHex(String content, Group group) {
    return items(content, group).allMatch(item -> item.group().matches("\\p{XDigit}{1,2}"))
        && (items(content, group).anyMatch(item -> !item.group().matches("\\d++"))
            || (items(content, group).allMatch(item -> item.group().length() == 2)
                && items(content, group).anyMatch(item -> item.group().startsWith("0"))));
  }

  private static byte[] numbers(Text text, Group group, int radix, int radixAfterZero) {
    var out = new ByteArrayOutputStream();
    items(text.content(), group)
        .forEachOrdered(
            item -> {
              if (group.kind == ERLANG && item.group().matches("(?s)\".*\"")) {
                out.writeBytes(Escapes.decode(text, item.start() + 1, item.end() - 1, ISO_8859_1));
              } else {
                out.write(valueOf(text, item, radix, radixAfterZero));
              }
            });
    return out.toByteArray();
  }

  private static int valueOf(Text text, MatchResult item, int radix, int radixAfterZero) {
    Matcher number = NUMBER.matcher(item.group());
    if (number.matches()) {
      String digits = number.group(3);
      int base = number.group(2) != null ? 16 : digits.startsWith("0") ? radixAfterZero : radix;
      if (digits.chars().allMatch(digit -> Character.digit(digit, base) >= 0)) {
        long value = Long.parseLong(number.group(1) + digits, base);
        if (value >= Byte.MIN_VALUE && value <= 0xff) {
          return (int) value;
        }
      }
    }
    throw text.faultAt(
        item.start(), "Expected a byte, from -128 to 255, but found " + Excerpt.of(item.group()));
  }
}
