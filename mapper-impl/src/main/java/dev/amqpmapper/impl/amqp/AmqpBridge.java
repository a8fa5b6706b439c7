package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.DirectReader;
import dev.amqpmapper.impl.generation.DirectWriter;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.amqp.WriteCursor;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Carries the position between generated code and the cursors of AMQP's writer and reader. */
record AmqpBridge(AmqpFormat format) implements Bridge<AmqpWriter, AmqpReader> {
  // The cursors are no part of the API, so their package is opened to this module instead.
  private static final VarHandle WRITE_CURSOR = cursor(AmqpWriter.class, WriteCursor.class);
  private static final VarHandle READ_CURSOR = cursor(AmqpReader.class, ReadCursor.class);

  private static VarHandle cursor(Class<?> owner, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVarHandle(owner, "cursor", type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("mapper-api and mapper-impl must have the same version", e);
    }
  }

  private static WriteCursor cursorOf(AmqpWriter out) {
    return (WriteCursor) WRITE_CURSOR.get(out);
  }

  private static ReadCursor cursorOf(AmqpReader in) {
    return (ReadCursor) READ_CURSOR.get(in);
  }

  /** Returns the kind of an array whose elements have a format code. */
  static int arrayOf(int code) {
    return code << Byte.SIZE | Kind.ARRAY;
  }

  @Override
  public boolean write(AmqpWriter writer, DirectWriter code, Object value) {
    WriteCursor cursor = cursorOf(writer);
    AmqpOutput out = cursor.out;
    int start = out.position;
    if (cursor.depth == 0) {
      out.valueStart = start;
    }
    int end = cursor.inArray() ? Steps.DECLINED : code.write(out, start, value, cursor.depth);
    cursor.moveOn(end < 0 ? start : end, end < 0 ? 0 : 1);
    return end >= 0;
  }

  @Override
  public boolean writeFields(AmqpWriter writer, DirectWriter code, Object value, int count) {
    WriteCursor cursor = cursorOf(writer);
    long written = code.writeFields(cursor.out, cursor.out.position, value, cursor.depth);
    if (written < 0) {
      return false;
    }
    cursor.moveOn((int) written, count);
    int nulls = (int) (written >>> 32);
    if (nulls != 0) {
      cursor.noteNulls(nulls);
    }
    return true;
  }

  @Override
  public @Nullable Object read(AmqpReader reader, DirectReader code) {
    ReadCursor cursor = cursorOf(reader);
    cursor.code(); // At the top level of a stream, this brings the value in.
    if (cursor.element != ReadCursor.NO_ARRAY) {
      return null;
    }
    Source in = sourceOf(reader, cursor);
    Object value = code.read(in, cursor.buffer, cursor.position, cursor.limit, cursor.depth);
    if (value != null) {
      cursor.position = in.position;
      cursor.remaining--;
    }
    return value;
  }

  @Override
  public @Nullable Object readFields(AmqpReader reader, DirectReader code, int size, long offset) {
    ReadCursor cursor = cursorOf(reader);
    if (cursor.element != ReadCursor.NO_ARRAY) {
      return null;
    }
    Source in = sourceOf(reader, cursor);
    int start = (int) (offset - cursor.origin);
    Object value =
        code.readFields(
            in, cursor.buffer, cursor.position, cursor.limit, size, cursor.depth, start);
    if (value != null) {
      cursor.position = in.position;
      cursor.remaining = 0;
    }
    return value;
  }

  private static Source sourceOf(AmqpReader reader, ReadCursor cursor) {
    return new Source(reader, cursor.origin, 0, cursor.maxDepth, cursor.strict);
  }

  @Override
  public Source open(int offset, int length) {
    return new Source(null, -offset, length, format.limits().maxDepth(), format.strict());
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
      in.reader = format.newReader(bytes, (int) -in.origin, in.length);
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
