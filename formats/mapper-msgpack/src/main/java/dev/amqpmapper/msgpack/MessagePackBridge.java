package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.DirectReader;
import dev.amqpmapper.impl.generation.DirectWriter;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/** Carries the position between generated code and MessagePack's writer and reader. */
record MessagePackBridge(MessagePackFormat format)
    implements Bridge<MessagePackWriter, MessagePackReader> {

  @Override
  public boolean write(MessagePackWriter writer, DirectWriter code, Object value) {
    Output out = writer.out;
    if (writer.depth == 0) {
      out.valueStart = out.position;
    }
    return isOurs(writer) && writer.moveOn(code.write(out, out.position, value, writer.depth), 1);
  }

  @Override
  public boolean writeFields(MessagePackWriter writer, DirectWriter code, Object value, int count) {
    Output out = writer.out;
    return isOurs(writer)
        && writer.moveOn((int) code.writeFields(out, out.position, value, writer.depth), count);
  }

  /** A user's own writer may be set up otherwise than the one that encoded our constants. */
  private boolean isOurs(MessagePackWriter writer) {
    return writer.compatible == format.compatible();
  }

  @Override
  public @Nullable Object read(MessagePackReader reader, DirectReader code) {
    reader.loadValue();
    Source in = sourceOf(reader);
    Object value = code.read(in, reader.buffer, reader.position, reader.limit, reader.depth);
    if (value != null) {
      reader.position = in.position;
      reader.remaining--;
    }
    return value;
  }

  @Override
  public @Nullable Object readFields(
      MessagePackReader reader, DirectReader code, int size, long offset) {
    Source in = sourceOf(reader);
    int start = (int) (offset - in.origin);
    Object value =
        code.readFields(
            in, reader.buffer, reader.position, reader.limit, size, reader.depth, start);
    if (value != null) {
      reader.position = in.position;
      reader.remaining = 0;
    }
    return value;
  }

  private static Source sourceOf(MessagePackReader reader) {
    return new Source(reader, reader.offsetOf(0), 0, reader.limits.maxDepth(), reader.strict);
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
