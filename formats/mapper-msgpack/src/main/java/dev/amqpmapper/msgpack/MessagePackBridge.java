package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/** Carries the position between generated code and MessagePack's writer and reader. */
record MessagePackBridge(MessagePackFormat format)
    implements Bridge<MessagePackWriter, MessagePackReader> {

  /** A user's own writer may be set up otherwise than the one that encoded our constants. */
  @Override
  public @Nullable Output outputOf(MessagePackWriter writer) {
    if (writer.depth == 0) {
      writer.out.valueStart = writer.out.position;
    }
    return writer.compatible == format.compatible() ? writer.out : null;
  }

  @Override
  public int depthOf(MessagePackWriter writer) {
    return writer.depth;
  }

  @Override
  public void advance(MessagePackWriter writer, int at, int count, int nulls) {
    writer.out.position = at;
    writer.count += count;
  }

  @Override
  public void load(MessagePackReader reader) {
    reader.loadValue();
  }

  @Override
  public Source sourceOf(MessagePackReader reader) {
    var in = new Source(reader, reader.offsetOf(0), 0, reader.limits.maxDepth(), reader.strict);
    in.position = reader.position;
    in.end = reader.limit;
    return in;
  }

  @Override
  public byte[] bytesOf(MessagePackReader reader) {
    return reader.buffer;
  }

  @Override
  public int depthIn(MessagePackReader reader) {
    return reader.depth;
  }

  @Override
  public void advance(MessagePackReader reader, int at, int count) {
    reader.position = at;
    reader.remaining -= count;
  }

  @Override
  public Source open(int offset, int length) {
    return new Source(null, -offset, length, format.limits().maxDepth(), format.strict());
  }

  @Override
  public MessagePackWriter lend(Output out, int kind, int at, int depth, int count) {
    MessagePackWriter writer = MessagePackWriter.of(out);
    writer.borrow(kind, at, depth, count);
    return writer;
  }

  @Override
  public int reclaim(MessagePackWriter writer) {
    writer.pop();
    return writer.out.position;
  }

  @Override
  public MessagePackReader lend(
      Source in, byte[] bytes, int kind, int at, int end, int depth, int left) {
    if (in.reader == null) {
      in.reader = format.newReader(bytes, (int) -in.origin, in.length);
    }
    var reader = (MessagePackReader) in.reader;
    reader.borrow(kind == Codes.FIXMAP, at, depth, left);
    return reader;
  }

  /** A container has no size in bytes, so it ends wherever its values do. */
  @Override
  public void requireEnd(MessagePackReader reader) {}

  @Override
  public void reclaim(MessagePackReader reader, Source in) {
    reader.pop();
    in.position = reader.position;
  }
}
