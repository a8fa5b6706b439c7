package dev.amqpmapper.impl.amqp;

import static dev.amqpmapper.internal.access.Insides.cursorOf;

import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.amqp.WriteCursor;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import org.jspecify.annotations.Nullable;

/** Carries the position between generated code and the cursors of AMQP's writer and reader. */
record AmqpBridge(AmqpFormat format) implements Bridge<AmqpWriter, AmqpReader> {
  /** Returns the kind of an array whose elements have a format code. */
  static int arrayOf(int code) {
    return code << Byte.SIZE | Kind.ARRAY;
  }

  @Override
  public @Nullable Output outputOf(AmqpWriter writer) {
    WriteCursor cursor = cursorOf(writer);
    if (cursor.depth == 0) {
      cursor.out.valueStart = cursor.out.position;
    }
    return cursor.inArray() ? null : cursor.out;
  }

  @Override
  public int depthOf(AmqpWriter writer) {
    return writer.depth();
  }

  @Override
  public void advance(AmqpWriter writer, int at, int count, int nulls) {
    WriteCursor cursor = cursorOf(writer);
    cursor.out.position = at;
    cursor.count += count;
    if (nulls != 0) {
      cursor.noteNulls(nulls);
    }
  }

  @Override
  public void load(AmqpReader reader) {
    cursorOf(reader).code();
  }

  @Override
  public @Nullable Source sourceOf(AmqpReader reader) {
    ReadCursor cursor = cursorOf(reader);
    if (cursor.element != ReadCursor.NO_ARRAY) {
      return null;
    }
    var in = new Source(reader, cursor.origin, 0, cursor.maxDepth, cursor.strict);
    in.position = cursor.position;
    in.end = cursor.limit;
    return in;
  }

  @Override
  public byte[] bytesOf(AmqpReader reader) {
    return cursorOf(reader).buffer;
  }

  @Override
  public int depthIn(AmqpReader reader) {
    return reader.depth();
  }

  @Override
  public void advance(AmqpReader reader, int at, int count) {
    ReadCursor cursor = cursorOf(reader);
    cursor.position = at;
    cursor.remaining -= count;
  }

  /**
   * Where sizes may be short, no container is entered in the caller's own bytes. Generated code
   * then starts from a reader, whose bytes have been put right.
   */
  @Override
  public Source open(int offset, int length) {
    int maxDepth = format.shortSizes() ? 0 : format.limits().maxDepth();
    return new Source(null, -offset, length, maxDepth, format.strict());
  }

  @Override
  public AmqpWriter lend(Output out, int kind, int at, int depth, int count) {
    var writer = (AmqpWriter) out.writer;
    cursorOf(writer).borrow(kind, at, depth, count);
    return writer;
  }

  @Override
  public int reclaim(AmqpWriter writer) {
    WriteCursor cursor = cursorOf(writer);
    cursor.pop();
    return cursor.out.position;
  }

  @Override
  public AmqpReader lend(Source in, byte[] bytes, int kind, int at, int end, int depth, int left) {
    if (in.reader == null) {
      in.reader = format.newReaderInPlace(bytes, (int) -in.origin, in.length);
    }
    var reader = (AmqpReader) in.reader;
    int element = kind >>> Byte.SIZE;
    cursorOf(reader)
        .borrow(kind & 0xff, element == 0 ? ReadCursor.NO_ARRAY : element, at, end, depth, left);
    return reader;
  }

  @Override
  public void requireEnd(AmqpReader reader) {
    ReadCursor cursor = cursorOf(reader);
    cursor.requireEnd(cursor.kind);
  }

  @Override
  public void reclaim(AmqpReader reader, Source in) {
    ReadCursor cursor = cursorOf(reader);
    cursor.pop();
    in.position = cursor.position;
    in.strict = cursor.strict;
  }
}
