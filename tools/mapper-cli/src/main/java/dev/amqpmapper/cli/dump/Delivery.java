package dev.amqpmapper.cli.dump;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.notation.text.InvalidInput;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The payloads that make up one message, and where in the input each of them stood. */
final class Delivery {
  private static final long STANDARD_FORMAT = 0;

  /** The format in which Azure's clients send several messages at once. */
  private static final long BATCH_FORMAT = 0x8001_3700L;

  /** A link, as frames name it. */
  record Link(int channel, long handle) {
    @Override
    public String toString() {
      return "channel " + channel + ", handle " + handle;
    }
  }

  final Link link;

  /** The {@code delivery-id}, or -1 if the input starts after the transfer that had it. */
  final long id;

  private final long format;
  private final List<Bytes> payloads = new ArrayList<>();
  private int transfers;
  private long length;

  Delivery(Link link, long id, long format) {
    this.link = link;
    this.id = id;
    this.format = format;
  }

  /** Adds a payload. It copies any but the last, since the input moves on. */
  void add(Bytes payload, boolean last) {
    long offset = payload.offsetOf(payload.from);
    payloads.add(
        last
            ? payload
            : new Bytes(payload.toByteArray(), 0, payload.length(), index -> offset + index));
    transfers++;
    length += payload.length();
    if (length > Bytes.LIMITS.maxSize()) {
      throw new InvalidInput("A message of 2 GiB or more cannot be shown");
    }
  }

  boolean isEmpty() {
    return length == 0;
  }

  /** Returns the message, once. */
  Node toNode(Sections.Settings settings, boolean complete) {
    Bytes bytes = payloads.size() == 1 ? payloads.get(0) : join();
    payloads.clear();
    var node = new Node("message", Node.Shape.LIST, bytes, bytes.from, bytes.from);
    node.end = bytes.to;
    node.complete = complete;
    node.with("channel", link.channel()).with("handle", link.handle()).with("transfers", transfers);
    node.titled(
        "message on %s (%s bytes%s)"
            .formatted(link, length, transfers == 1 ? "" : " in " + transfers + " transfers"));
    if (format == STANDARD_FORMAT || format == BATCH_FORMAT) {
      node.contents = new Sections(new Input(bytes), settings, format == BATCH_FORMAT);
    } else {
      node.hold(new Node("payload", Node.Shape.BINARY, bytes, bytes.from, bytes.to).holding(bytes));
    }
    return node;
  }

  private Bytes join() {
    ByteBuffer joined = ByteBuffer.allocate((int) length);
    NavigableMap<Integer, Long> shifts = new TreeMap<>();
    for (Bytes payload : payloads) {
      shifts.put(joined.position(), payload.offsetOf(payload.from) - joined.position());
      joined.put(payload.array, payload.from, payload.length());
    }
    return new Bytes(
        joined.array(),
        0,
        joined.position(),
        index -> index + requireNonNull(shifts.floorEntry(index)).getValue());
  }
}
