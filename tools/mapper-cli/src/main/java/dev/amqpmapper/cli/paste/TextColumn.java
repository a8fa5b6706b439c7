package dev.amqpmapper.cli.paste;

/** The column at the right of a hex dump, which shows a row's bytes again as characters. */
final class TextColumn {
  private TextColumn() {}

  /** Returns whether the rest of a row, from a column on, shows the first of some bytes. */
  static boolean shows(String row, int column, byte[] bytes, int count) {
    int from = column;
    while (from < row.length() && Character.isWhitespace(row.charAt(from))) {
      from++;
    }
    int to = row.length();
    if (from == to) {
      return false;
    }
    boolean framed =
        to - from >= 2
            && "|>".indexOf(row.charAt(from)) >= 0
            && "|<".indexOf(row.charAt(to - 1)) >= 0;
    for (int frame = 0; frame <= (framed ? 1 : 0); frame++) {
      if (matches(row, from + frame, to - frame, bytes, count, false)
          || matches(row, from + frame, to - frame, bytes, count, true)) {
        return true;
      }
    }
    return false;
  }

  /** Spaces count for nothing, since tools add them and editors drop them; tcpdump has dots. */
  private static boolean matches(
      String row, int from, int to, byte[] bytes, int count, boolean dotForSpace) {
    int next = 0;
    for (int at = from; ; at++) {
      while (!dotForSpace && next < count && bytes[next] == ' ') {
        next++;
      }
      if (at == to) {
        return next == count;
      }
      char shown = row.charAt(at);
      if (shown != ' ' && (next == count || !standsFor(shown, bytes[next++]))) {
        return false;
      }
    }
  }

  private static boolean standsFor(char shown, byte value) {
    boolean printable = value > ' ' && value <= '~';
    return printable ? shown == value : (shown == '.' || shown > '~');
  }

  /** Returns whether the rest of a row has the place and length of the text for so many bytes. */
  static boolean couldStart(String row, int column, int count) {
    if (!row.startsWith("  ", column) && !row.startsWith(" |", column)) {
      return false;
    }
    String rest = row.substring(column).strip();
    boolean framed = rest.startsWith("|") || rest.startsWith(">");
    // After the gap in the middle of a row come more cells, even if one of them is damaged.
    boolean cells =
        rest.matches(
            "\\w\\w(\\s++\\S{1,3}+)*+|\\p{XDigit}++(\\s++\\p{XDigit}++)*+|\\w\\w \\w\\w .*");
    return framed || (!cells && rest.length() <= count + 1);
  }
}
