package dev.amqpmapper.cli.dump;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one value into {@link Node}s, and keeps what it has when the input goes wrong. */
final class NodeReader {
  private final AmqpReader reader;
  private final int origin;
  private final int limit;

  private NodeReader(AmqpReader reader, int origin, int limit) {
    this.reader = reader;
    this.origin = origin;
    this.limit = limit;
  }

  /**
   * Returns the next value as far as it can be read, or null if not even its start can.
   *
   * @param origin the offset in the input at which the reader starts
   * @param limit the offset at which the input ends, though the reader may have more
   */
  static @Nullable Node read(AmqpReader reader, int origin, int limit) {
    List<Node> root = new ArrayList<>();
    try {
      new NodeReader(reader, origin, limit).readInto(root);
    } catch (DecodeException e) {
      // The nodes say how far it got, and the caller has the library's own account of the fault.
    }
    return root.isEmpty() ? null : root.get(0);
  }

  private void readInto(List<Node> siblings) {
    var node = new Node(reader.peek(), offset());
    List<@Nullable Object> descriptors = readHead(node);
    node.headEnd = offset();
    node.end = node.headEnd;
    // Only now that they are known to lie within the input, and so are not megabytes of filler.
    node.descriptors = descriptors.stream().map(NodeReader::nodeOf).toList();
    siblings.add(node);
    if (node.isContainer() || node.type == AmqpType.DESCRIBED) {
      node.children = new ArrayList<>();
      try {
        readContents(node);
      } finally {
        node.end =
            node.children.isEmpty() ? node.end : node.children.get(node.children.size() - 1).end;
      }
    }
    node.complete = true;
  }

  /** Reads a scalar or steps into any other value, and returns the descriptors on the way. */
  private List<@Nullable Object> readHead(Node node) {
    switch (node.type) {
      case LIST -> node.count = reader.beginList();
      case MAP -> node.count = reader.beginMap();
      case ARRAY -> {
        node.count = reader.beginArray();
        node.elementType = reader.elementType();
        return reader.elementDescriptors();
      }
      case DESCRIBED -> {
        Object form = reader.peekDescriptor();
        node.value = form instanceof Symbol || form instanceof UnsignedLong ? form : null;
        return Collections.singletonList(reader.beginDescribed());
      }
      default -> node.value = reader.readValue();
    }
    return List.of();
  }

  private void readContents(Node node) {
    // An array's descriptors are shown once, with the array, as they stand on the wire.
    int shared = node.type == AmqpType.ARRAY ? node.descriptors.size() : 0;
    while (reader.hasNext()) {
      for (int i = 0; i < shared; i++) {
        reader.beginDescribed();
      }
      readInto(node.children);
      for (int i = 0; i < shared; i++) {
        reader.endDescribed();
      }
    }
    switch (node.type) {
      case LIST -> reader.endList();
      case MAP -> reader.endMap();
      case ARRAY -> reader.endArray();
      default -> reader.endDescribed();
    }
  }

  private int offset() {
    long offset = origin + reader.offset();
    if (offset > limit) {
      throw new DecodeException("Past the end of the input", limit);
    }
    return (int) offset;
  }

  /** The reader gives a descriptor only as a value, whose bytes then give its nodes. */
  private static Node nodeOf(@Nullable Object descriptor) {
    var writer = new AmqpWriter(Dump.ONCE_CHECKED);
    writer.writeValue(descriptor);
    byte[] bytes = writer.toByteArray();
    return requireNonNull(
        read(AmqpReader.of(bytes, 0, bytes.length, Dump.ONCE_CHECKED), 0, bytes.length));
  }
}
