package dev.amqpmapper.cli.paste;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows that start with offsets, as from {@code hexdump}, {@code xxd}, {@code od}, Wireshark,
 * tcpdump and Netty. It tries each way to write cells with each radix of offsets, and keeps the
 * readings in which every row is as long as the offsets say.
 */
final class OffsetDump {
  /** How many bytes the lines of {@code *} may stand for. */
  private static final int MAX_REPEATED = 64 << 20;

  private static final Pattern NETTY_EVENT = Pattern.compile("\\b(READ|WRITE): \\d++B");

  /** Why rows do not fit one reading. */
  private static final class Misfit extends Exception {
    private static final long serialVersionUID = 1;

    final int row;

    /** Whether it was only the offset that did not fit. */
    final boolean cellsFit;

    Misfit(int row, boolean cellsFit, String problem) {
      super(problem, null, false, false);
      this.row = row;
      this.cellsFit = cellsFit;
    }
  }

  /**
   * One way to read all the rows.
   *
   * @param confirmed how many rows have a text column that agrees
   * @param width how many bytes the first cell has
   * @param mended whether it takes for granted that lines have lost their last spaces
   */
  private record Candidate(
      Cells cells, Reading reading, int confirmed, int width, boolean mended) {}

  private final Text text;
  private final List<Row> rows;
  private final Row first;
  private @Nullable Misfit furthest;

  private OffsetDump(Text text, List<Row> rows) {
    this.text = text;
    this.rows = rows;
    this.first = rows.get(0);
  }

  static Optional<Reading> read(Text text) {
    List<Row> rows = Row.allIn(text);
    return rows.isEmpty() ? Optional.empty() : new OffsetDump(text, rows).read();
  }

  /** Returns the first offset of some text, if it is a dump and not just bytes in groups. */
  static Optional<Row> firstRowOf(Text text) {
    List<Row> rows = Row.allIn(text);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    var dump = new OffsetDump(text, rows);
    return dump.first.isSurelyOffset() || dump.isDump(dump.candidates())
        ? Optional.of(dump.first)
        : Optional.empty();
  }

  private Optional<Reading> read() {
    List<Candidate> candidates = candidates();
    if (!isDump(candidates)) {
      return Optional.empty();
    }
    refuseBothDirections();
    if (candidates.isEmpty()) {
      Misfit misfit = requireNonNull(furthest);
      throw text.faultAt(rows.get(misfit.row).at(), String.valueOf(misfit.getMessage()));
    }
    return Optional.of(
        text.agreed(likeliest(candidates), "Dump the bytes again with hexdump -C or xxd"));
  }

  private boolean isDump(List<Candidate> candidates) {
    return first.isSurelyOffset()
        || candidates.stream().anyMatch(each -> rows.size() > 1 || each.confirmed > 0);
  }

  /** Netty says which way each of its tables went. */
  private void refuseBothDirections() {
    text.requireOneDirection(
        NETTY_EVENT.matcher(text.content()).results().map(event -> event.group(1)));
  }

  private List<Candidate> candidates() {
    List<Cells> styles =
        first.isFromOd()
            ? List.of(Cells.values())
            : List.of(Cells.HEX, Cells.SWAPPED_HEX, Cells.BITS);
    List<Candidate> candidates = new ArrayList<>();
    for (Cells cells : styles) {
      for (int radix : radixes(cells)) {
        try {
          candidates.add(assemble(cells, radix));
          if (!first.isFromOd()) {
            break; // Hex, unless the offsets cannot be.
          }
        } catch (Misfit e) {
          if (furthest == null
              || e.row > furthest.row
              || (e.row == furthest.row && e.cellsFit && !furthest.cellsFit)) {
            furthest = e;
          }
        }
      }
    }
    return candidates;
  }

  /**
   * With seven digits, od counts in octal or decimal; hexdump counts in hex, but has no such bytes.
   */
  private List<Integer> radixes(Cells cells) {
    if (!first.isFromOd()) {
      return List.of(16, 10);
    }
    return first.offset().length() == 6
        ? List.of(16)
        : cells == Cells.DECIMAL ? List.of(8, 10) : List.of(8, 16, 10);
  }

  /** Leaves the readings that the text column, or else the habits of the tools, speak for. */
  private List<Reading> likeliest(List<Candidate> all) {
    int most = all.stream().mapToInt(Candidate::confirmed).max().orElse(0);
    List<Candidate> best = all.stream().filter(each -> each.confirmed == most).toList();
    List<Candidate> usual = best.stream().filter(this::isUsual).toList();
    return (usual.isEmpty() ? best : usual).stream().map(Candidate::reading).toList();
  }

  private boolean isUsual(Candidate candidate) {
    boolean words = candidate.width > 1;
    return switch (candidate.cells) {
      case HEX -> !words || !first.isFromOd();
      // Plain xxd has groups of four digits. Longer or indented ones may be from xxd -e.
      case SWAPPED_HEX ->
          words
              && (first.isFromOd()
                  ? candidate.width % 2 == 0
                  : !first.marked() || candidate.width > 2 || first.cells().startsWith("   "));
      // od sets decimal bytes further apart than hex ones, which can look the same.
      case DECIMAL -> !first.cells().matches("( \\d\\d)++");
      default -> !candidate.mended;
    };
  }

  private Candidate assemble(Cells cells, int radix) throws Misfit {
    var out = new ByteArrayOutputStream();
    long start = offsetOf(0, radix);
    long origin = start;
    byte[] previous = {};
    int confirmed = 0;
    int width = 0;
    int padding = 0;
    boolean mended = false;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      long offset = offsetOf(i, radix);
      Cells.Parsed parsed = cells.parse(row.cells(), confirmed > 0);
      if (parsed == null && !row.cells().isEmpty()) {
        throw new Misfit(
            i, false, "Expected a row of bytes but found " + Excerpt.of(row.cells().strip()));
      }

      if (offset == 0 && i > 0 && row.cells().endsWith("|") && row.marked()) {
        origin = -out.size(); // Netty has a table for each read or write.
      }
      long gap = offset - origin - out.size();
      if (row.afterRepeats() && gap > 0 && previous.length > 0 && gap % previous.length == 0) {
        repeat(previous, gap, out, i);
      } else if (row.cells().isEmpty() && gap < 0 && -gap < width && i == rows.size() - 1) {
        padding = (int) -gap; // The last word was filled up with zeros.
      } else if (cells == Cells.CHARACTERS && gap > 0 && gap + previous.length <= 16) {
        out.writeBytes(" ".repeat((int) gap).getBytes(US_ASCII)); // Lost from the end of a line.
        mended = true;
      } else if (gap != 0) {
        throw new Misfit(
            i,
            true,
            offset <= start
                ? "The offsets start again. Paste one dump, or one direction of a connection, at a time"
                : "The offset "
                    + row.offset()
                    + " does not follow from the rows before it. Is one missing or cut short?");
      }
      if (parsed != null) {
        previous = Insides.bytesOf(parsed.bytes());
        out.writeBytes(previous);
        confirmed += parsed.confirmed() ? 1 : 0;
        width = Math.max(width, parsed.width());
      }
    }
    var reading = new Reading(cells.form, Arrays.copyOf(out.toByteArray(), out.size() - padding));
    String warning =
        start == 0
            ? ""
            : "The dump starts at offset " + first.offset() + ", and offsets here count from there";
    return new Candidate(cells, reading.withWarning(warning), confirmed, width, mended);
  }

  private static void repeat(byte[] row, long length, ByteArrayOutputStream out, int index)
      throws Misfit {
    if (out.size() + length > MAX_REPEATED) {
      throw new Misfit(index, true, "The * stands for more than 64 MiB. Give the bytes as a file");
    }
    for (long left = length; left > 0; left -= row.length) {
      out.writeBytes(row);
    }
  }

  private long offsetOf(int index, int radix) throws Misfit {
    Row row = rows.get(index);
    if (row.offset().isEmpty()) {
      throw new Misfit(
          index,
          true,
          row.cells().isEmpty()
              ? "No offset after the * says how many rows it stands for"
              : "The row has no offset");
    }
    try {
      return Long.parseLong(row.offset(), radix);
    } catch (NumberFormatException e) {
      throw new Misfit(index, false, Excerpt.of(row.offset()) + " is not an offset");
    }
  }
}
