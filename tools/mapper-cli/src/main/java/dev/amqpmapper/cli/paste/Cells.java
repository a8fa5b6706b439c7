package dev.amqpmapper.cli.paste;

import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.value.Binary;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which dumps write the bytes of a row. */
enum Cells {
  HEX("a hex dump with offsets", "(?:0x)?((?:\\p{XDigit}{2})++)", 16, 0),
  SWAPPED_HEX("a hex dump of little-endian words", "(?:0x)?((?:\\p{XDigit}{2})++)", 16, 0),
  BITS("a dump of bits", "([01]{8})", 2, 1),
  OCTAL("a dump of octal bytes", "([0-3][0-7]{2})", 8, 1),
  OCTAL_WORDS("a dump of little-endian octal words", "([01][0-7]{5})", 8, 2),
  DECIMAL("a dump of decimal bytes", "(0|-?[1-9][0-9]{0,2})", 10, 1),
  DECIMAL_WORDS("a dump of little-endian decimal words", "([0-9]{5})", 10, 2),
  CHARACTERS("a dump of characters", "(?:  ([ -~])| (\\\\[0abtnvfr])|([0-3][0-7]{2}))", 8, 1);

  /** The width of a cell of {@code od -c}, with the space before it. */
  private static final int COLUMN = 4;

  /**
   * The bytes of a row.
   *
   * @param width how many bytes its first cell has
   * @param confirmed whether a text column says the same
   */
  record Parsed(Binary bytes, int width, boolean confirmed) {}

  final String form;
  private final Pattern cell;
  private final int radix;

  /** How many bytes a cell has; 0 if its digits say. */
  private final int size;

  Cells(String form, String cell, int radix, int size) {
    this.form = form;
    this.cell =
        Pattern.compile(
            cell.startsWith("(?:  ")
                ? " " + cell
                : "(?:\\s++(?:- )?|(?<=\\w)-)" + cell + "(?![^\\s|-])");
    this.radix = radix;
    this.size = size;
  }

  /**
   * Returns the bytes of a row, or null if it is not written in this way.
   *
   * @param hasText whether rows before it had a text column
   */
  @Nullable Parsed parse(String row, boolean hasText) {
    return this == CHARACTERS ? characters(row) : numbers(row, hasText);
  }

  private @Nullable Parsed characters(String row) {
    var bytes = new ByteArrayOutputStream();
    Matcher match = cell.matcher(row);
    for (int at = 0; at < row.length(); at += COLUMN) {
      if (!match.region(at, row.length()).lookingAt()) {
        return null;
      }
      bytes.write(
          match.group(1) != null
              ? match.group(1).charAt(0)
              : match.group(2) != null
                  ? "\0\7\b\t\n\13\f\r".charAt("0abtnvfr".indexOf(match.group(2).charAt(1)))
                  : Integer.parseInt(match.group(3), radix));
    }
    return new Parsed(Insides.binaryOf(bytes.toByteArray()), 1, false);
  }

  /** The text column can look like more cells, so it is sought after each of them. */
  private @Nullable Parsed numbers(String row, boolean hasText) {
    var out = new ByteArrayOutputStream();
    List<int[]> stops = new ArrayList<>(); // After each cell: the column, and the number of bytes.
    Matcher match = cell.matcher(row).useTransparentBounds(true);
    for (int at = 0; match.region(at, row.length()).lookingAt(); at = match.end()) {
      byte[] value = bytesOf(match.group(1));
      if (value == null || (!stops.isEmpty() && value.length > stops.get(0)[1])) {
        break;
      }
      out.writeBytes(value);
      stops.add(new int[] {match.end(), out.size()});
    }
    byte[] bytes = out.toByteArray();
    boolean onlyCells = !stops.isEmpty() && stops.get(stops.size() - 1)[0] == row.length();
    for (int i = stops.size() - 1; i >= 0; i--) {
      int column = stops.get(i)[0];
      boolean apart = !onlyCells || hasText || (size == 0 && row.startsWith("  ", column));
      if (apart && TextColumn.shows(row, column, bytes, stops.get(i)[1])) {
        return new Parsed(Binary.of(bytes, 0, stops.get(i)[1]), stops.get(0)[1], true);
      }
    }
    // There is no text column, or someone has edited the bytes and left it as it was.
    for (int[] stop : stops) {
      if (stop[0] == row.length() || (size == 0 && TextColumn.couldStart(row, stop[0], stop[1]))) {
        return new Parsed(Binary.of(bytes, 0, stop[1]), stops.get(0)[1], false);
      }
    }
    return null;
  }

  private byte @Nullable [] bytesOf(String digits) {
    if (size == 0) {
      byte[] bytes = HexFormat.of().parseHex(digits);
      for (int i = 0, j = bytes.length - 1; this == SWAPPED_HEX && i < j; i++, j--) {
        byte first = bytes[i];
        bytes[i] = bytes[j];
        bytes[j] = first;
      }
      return bytes;
    }
    int value = Integer.parseInt(digits, radix);
    if (value < Byte.MIN_VALUE || value >= 1 << (Byte.SIZE * size)) {
      return null;
    }
    return Arrays.copyOf(new byte[] {(byte) value, (byte) (value >> Byte.SIZE)}, size);
  }
}
