package dev.amqpmapper.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.amp.AmpReader;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.internal.bytes.BigEndian;
import org.jspecify.annotations.Nullable;

/** The boxes of Twisted's AMP. It has no types on the wire, so a value is text or else bytes. */
public final class AmpFormat implements Format {
  /** The width of the length before each key and value, and of the zero that ends a box. */
  private static final int LENGTH = 2;

  @Override
  public Node open(Bytes bytes, @Nullable Padding padding) {
    // A box has no size, so one that is cut short can be entered as it is.
    AmpReader reader = AmpReader.of(bytes.array, bytes.from, bytes.length(), Bytes.LIMITS);
    reader.beginBox();
    var box = new Node("box", Shape.MAP, bytes, bytes.from, bytes.from);
    box.trailer = LENGTH;
    box.again = () -> open(bytes, null);
    box.keyAt =
        at -> new String(bytes.array, at + LENGTH, BigEndian.getShort(bytes.array, at), UTF_8);
    box.contents = new Entries(reader, bytes);
    return box;
  }

  private static final class Entries implements Node.Contents {
    private final AmpReader reader;
    private final Bytes bytes;
    private boolean atKey = true;

    Entries(AmpReader reader, Bytes bytes) {
      this.reader = reader;
      this.bytes = bytes;
    }

    @Override
    public @Nullable Node next() {
      if (!reader.hasNext()) {
        return null;
      }
      int start = bytes.from + (int) reader.offset();
      if (atKey) {
        reader.readString();
      } else {
        reader.skipValue();
      }
      Bytes data = bytes.range(start + LENGTH, bytes.from + (int) reader.offset());
      boolean text = atKey || data.isPlainText();
      atKey = !atKey;
      return new Node(
              text ? "string" : "binary", text ? Shape.TEXT : Shape.BINARY, bytes, start, data.to)
          .holding(data);
    }
  }
}
