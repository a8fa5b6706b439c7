package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * A list; with a descriptor, a composite.
 *
 * @param mark the descriptor, if any
 * @param dropsNulls whether nulls at the end are left out, as those of fields may be
 * @param start the bytes that it starts with when it is small
 */
record ListFrame(@Nullable Mark mark, boolean dropsNulls, Encoded start)
    implements Frame<AmqpWriter, AmqpReader>, DirectFrame {

  static final ListFrame PLAIN = new ListFrame(null, false);

  ListFrame(@Nullable Mark mark, boolean dropsNulls) {
    this(mark, dropsNulls, Compounds.start(mark, Codes.LIST8));
  }

  @Override
  public Object shape() {
    return Shape.of(AmqpType.LIST).describedBy(mark);
  }

  @Override
  public void beginWrite(AmqpWriter out, int size) {
    if (mark != null) {
      out.beginComposite(mark.descriptor());
    } else {
      out.beginList();
    }
  }

  @Override
  public void endWrite(AmqpWriter out) {
    if (dropsNulls) {
      out.dropTrailingNulls();
    }
    if (mark != null) {
      out.endComposite();
    } else {
      out.endList();
    }
  }

  @Override
  public int beginRead(AmqpReader in) {
    if (mark == null) {
      return in.beginList();
    }
    try {
      return in.beginComposite(mark.descriptor());
    } catch (DecodeException e) {
      throw ObjectFrames.withRemedy(e);
    }
  }

  @Override
  public void endRead(AmqpReader in) {
    if (mark != null) {
      in.endComposite();
    } else {
      in.endList();
    }
  }

  @Override
  public @Nullable Object readOther(AmqpReader in, Codec<AmqpWriter, AmqpReader> whole) {
    return ObjectFrames.readOther(in, mark, AmqpType.LIST, whole);
  }

  // The direct path

  @Override
  public int kind() {
    return mark != null ? Kind.COMPOSITE : Kind.LIST;
  }

  @Override
  public int levels() {
    return Compounds.levels(mark);
  }

  @Override
  public int open(Output out, int at, int size, int depth) {
    return Compounds.open(out, at, depth, start, levels());
  }

  @Override
  public int close(Output out, int at, int size, int depth) {
    return ((AmqpOutput) out).closeNarrow(depth + levels() - 1, at, size, true);
  }

  @Override
  public int closeLarge(Output out, int at, int size, int depth) {
    return ((AmqpOutput) out).closeWide(depth + levels() - 1, at, size);
  }

  @Override
  public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
    return Compounds.enter(in, bytes, at, limit, depth + levels(), start);
  }

  @Override
  public int enterOther(Source in, byte[] bytes, int at, int limit, int depth) {
    return Compounds.enterOther(in, bytes, at, limit, depth, mark, Codes.LIST8);
  }

  @Override
  public boolean endsAt(int at, int end) {
    return at == end;
  }
}
