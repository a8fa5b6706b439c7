package dev.amqpmapper.cli.dump;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Shows the values in some bytes, one after another. */
public final class Dump {
  /** The input is in memory already, so its size needs no limit. */
  private static final Limits LIMITS = Limits.defaults().withMaxSize(Integer.MAX_VALUE);

  /** For a value known to be sound, which costs more when taken apart than when read whole. */
  static final Limits ONCE_CHECKED = LIMITS.withMaxZeroWidthElements(Integer.MAX_VALUE);

  /** How many bytes may be missing from a value whose start is still shown. */
  private static final int MAX_MISSING = 16 << 20;

  private static final byte NULL = 0x40;
  private static final int BYTES_AROUND_FAULT = 8;

  /**
   * What is shown, and how.
   *
   * @param json whether each value is a line of JSON, and not a tree
   * @param offsets whether to show where each value starts
   * @param bytes whether to show the bytes of each value
   * @param strict whether the forms that the mapper tolerates are faults
   */
  public record Options(boolean json, boolean offsets, boolean bytes, boolean strict) {}

  private final byte[] input;
  private final Options options;
  private final Labels labels;

  /** Takes the whole input, from whose start offsets count, and the types whose names to show. */
  public Dump(byte[] input, Schema schema, Options options) {
    this.input = input;
    this.options = options;
    this.labels = new Labels(schema);
  }

  /** Prints the values from an offset on, and what it can of a faulty one before it throws. */
  public void print(int from, Writer out) throws IOException {
    for (int start = from; start < input.length; ) {
      AmqpReader judge = reader(start, LIMITS);
      try {
        judge.readValue();
      } catch (DecodeException e) {
        print(salvage(start), out);
        throw new InvalidInput(describe(e, start + (int) e.offset()));
      }
      print(NodeReader.read(reader(start, ONCE_CHECKED), start, input.length), out);
      start += (int) judge.offset();
    }
  }

  private void print(@Nullable Node node, Writer out) throws IOException {
    if (node == null) {
      return;
    }
    labels.apply(node, Schema.ANY);
    if (options.json()) {
      new JsonPrinter(input, options, out).print(node);
    } else {
      new TreePrinter(input, options, out).print(node);
    }
  }

  /**
   * The reader will not enter a list that is cut short, which is the commonest fault in a capture.
   * So it is given filler after the input, and stopped where that begins.
   */
  private @Nullable Node salvage(int start) {
    int length = input.length - start;
    var padded =
        new SequenceInputStream(new ByteArrayInputStream(input, start, length), new Filler());
    Limits limits =
        LIMITS.withMaxSize((int) Math.min(Integer.MAX_VALUE, (long) length + MAX_MISSING));
    return NodeReader.read(
        AmqpReader.of(padded, limits).strict(options.strict()), start, input.length);
  }

  private AmqpReader reader(int start, Limits limits) {
    return AmqpReader.of(input, start, input.length - start, limits).strict(options.strict());
  }

  private String describe(DecodeException fault, int offset) {
    int from = Math.max(0, offset - BYTES_AROUND_FAULT);
    int to = Math.min(input.length, offset + BYTES_AROUND_FAULT + 1);
    String lead = from == 0 ? "  " : "  ... ";
    return fault.reason()
        + (fault.path().isEmpty() ? "" : " at " + fault.path())
        + (" (offset " + offset + ")\n")
        + (lead + HexFormat.ofDelimiter(" ").formatHex(input, from, to))
        + (to == input.length ? "\n" : " ...\n")
        + (" ".repeat(lead.length() + 3 * (offset - from)) + "^^");
  }

  /** Nulls without end. */
  private static final class Filler extends InputStream {
    @Override
    public int read() {
      return NULL;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      Arrays.fill(target, offset, offset + length, NULL);
      return length;
    }
  }
}
