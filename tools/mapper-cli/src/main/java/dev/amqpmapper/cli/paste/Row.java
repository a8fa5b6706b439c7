package dev.amqpmapper.cli.paste;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of a dump that starts with an offset.
 *
 * @param at where the line starts in the text
 * @param offset the digits of the offset, in a radix that is not yet known
 * @param marked whether a colon, a bar or a prefix says that it is an offset
 * @param cells the rest of the line; empty on the last line of {@code od} and {@code hexdump}
 * @param afterRepeats whether a line of {@code *} stands for repeats of the row before
 */
record Row(int at, String offset, boolean marked, String cells, boolean afterRepeats) {
  private static final Pattern LINE = Pattern.compile("(?m)^.++");

  /** After the marks of a quote or comment, an offset; gdb adds a symbol to it. */
  private static final Pattern ROW =
      Pattern.compile("[\\s>#]*+(\\||0x)?(\\p{XDigit}{4,16}+)(?: <[^>]*+>)?(h?:|\\|| -)?(\\s.*+)?");

  private static final Pattern FIRST_CELL =
      Pattern.compile("\\s++(0x)?\\p{XDigit}{2,}+([\\s-].*+)?");

  /** The first row of a dump, where a log has put something before it. */
  private static final Pattern AFTER_PREFIX =
      Pattern.compile("(?<=\\s)(\\||0x)?0{4,16}+[:|]?\\s++\\p{XDigit}{2,}+\\s");

  /** How people set apart a descriptor, or the size of a frame. */
  private static final Pattern GROUPED_BY_HAND = Pattern.compile("0053..\\s|0000.... 02 ?0[01]");

  private static final Pattern REPEATS = Pattern.compile("[\\s>#]*+\\*\\s*+");
  private static final Pattern ONLY_BYTES =
      Pattern.compile("\\s*+(?:\\p{XDigit}{2}+\\s++)++\\p{XDigit}{2}\\s*+");

  /** Returns the rows of a text. Other lines are passed over: the offsets show if one mattered. */
  static List<Row> allIn(Text text) {
    int margin = margin(text.content());
    List<Row> rows = new ArrayList<>();
    boolean repeats = false;
    for (Matcher lines = LINE.matcher(text.content()); lines.find(); ) {
      String line = lines.group().substring(Math.min(margin, lines.end() - lines.start()));
      Row row = of(lines.start(), line, repeats, rows.isEmpty() ? null : rows.get(0));
      if (row != null
          && (!row.cells.isEmpty() || (!rows.isEmpty() && row.isAsWideAs(rows.get(0))))) {
        rows.add(row);
        repeats = false;
      } else if (!rows.isEmpty() && REPEATS.matcher(line).matches()) {
        repeats = true;
      } else if (!rows.isEmpty() && ONLY_BYTES.matcher(line).matches()) {
        rows.add(new Row(lines.start(), "", false, line, repeats));
      }
    }
    if (repeats) {
      rows.add(new Row(text.content().lastIndexOf('*'), "", false, "", true));
    }
    return rows;
  }

  /** Returns how many columns of each line belong to a log, and not to the dump. */
  private static int margin(String text) {
    for (Matcher lines = LINE.matcher(text); lines.find(); ) {
      String line = lines.group();
      Matcher first = AFTER_PREFIX.matcher(line);
      Row row = of(0, line, false, null);
      if (row != null && !row.cells.isEmpty()) {
        return 0;
      }
      // What comes before is no prefix if it is bytes itself, in hex or escaped.
      if (first.find()
          && !line.substring(0, first.start()).matches("[\\p{XDigit}\\s]*+|.*\\\\[x0].*")) {
        return first.start();
      }
    }
    return 0;
  }

  private static @Nullable Row of(int at, String line, boolean afterRepeats, @Nullable Row first) {
    Matcher match = ROW.matcher(line);
    if (!match.matches()) {
      return null;
    }
    boolean marked = match.group(3) != null;
    String cells = requireNonNullElse(match.group(4), "").stripTrailing();
    var row = new Row(at, match.group(2), marked, cells, afterRepeats);
    // The cells of od can be any characters, and its offsets lose their leading zero in the end.
    boolean od = row.isFromOd() || (first != null && first.isFromOd() && row.isAsWideAs(first));
    return cells.isEmpty() || od || FIRST_CELL.matcher(cells).matches() ? row : null;
  }

  private boolean isAsWideAs(Row first) {
    return offset.length() == first.offset.length();
  }

  /** Returns whether the offset is as {@code od} and {@code hexdump} write it. */
  boolean isFromOd() {
    return !marked && offset.startsWith("0") && (offset.length() == 6 || offset.length() == 7);
  }

  /** Returns whether this line alone shows that its first group is no group of bytes. */
  boolean isSurelyOffset() {
    if (marked || (isFromOd() && offset.length() == 7)) {
      return true;
    }
    String[] groups = cells.strip().split("\\s++", 4);
    int width = groups[0].length();
    boolean even = groups.length < 3 || groups[1].length() == width;
    if (offset.length() <= width || GROUPED_BY_HAND.matcher(offset + cells).lookingAt()) {
      return false;
    }
    boolean round =
        offset.startsWith("0")
            && offset.endsWith("0")
            && (offset.length() <= 8 || offset.startsWith("0000"));
    boolean setApart =
        cells.startsWith("  ")
            && groups.length > 1
            && cells.strip().startsWith(groups[0] + " " + groups[1]);
    return offset.matches("0+") || (even && (round || setApart));
  }
}
