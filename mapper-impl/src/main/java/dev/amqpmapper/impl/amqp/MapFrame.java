package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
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
 * A map, described or bare.
 *
 * @param mark the descriptor, if any
 * @param distinctKeys whether unequal keys are sure to differ on the wire, as two instants may not
 * @param start the bytes that it starts with when it is small
 */
record MapFrame(@Nullable Mark mark, boolean distinctKeys, Encoded start)
    implements Frame<AmqpWriter, AmqpReader>, DirectFrame {

  MapFrame(@Nullable Mark mark, boolean distinctKeys) {
    this(mark, distinctKeys, Compounds.start(mark, Codes.MAP8));
  }

  @Override
  public Object shape() {
    return Shape.of(AmqpType.MAP).describedBy(mark);
  }

  @Override
  public void beginWrite(AmqpWriter out, int size) {
    if (mark != null) {
      out.beginDescribed(mark.descriptor());
    }
    out.beginMap();
  }

  @Override
  public void endWrite(AmqpWriter out) {
    if (distinctKeys) {
      out.endMapOfDistinctKeys();
    } else {
      out.endMap();
    }
    if (mark != null) {
      out.endDescribed();
    }
  }

  @Override
  public int beginRead(AmqpReader in) {
    if (mark != null) {
      in.beginDescribed(mark.descriptor());
    }
    return in.beginMap();
  }

  @Override
  public void endRead(AmqpReader in) {
    in.endMap();
    if (mark != null) {
      in.endDescribed();
    }
  }

  @Override
  public @Nullable Object readOther(AmqpReader in, Codec<AmqpWriter, AmqpReader> whole) {
    return ObjectFrames.readOther(in, mark, AmqpType.MAP, whole);
  }

  // The direct path

  @Override
  public int kind() {
    return Kind.MAP;
  }

  @Override
  public int levels() {
    return Compounds.levels(mark);
  }

  @Override
  public int open(Output out, int at, int size, int depth) {
    return distinctKeys ? Compounds.open(out, at, depth, start, levels()) : Steps.DECLINED;
  }

  @Override
  public int close(Output out, int at, int size, int depth) {
    return ((AmqpOutput) out).closeNarrow(depth + levels() - 1, at, 2 * size, false);
  }

  @Override
  public int closeLarge(Output out, int at, int size, int depth) {
    return ((AmqpOutput) out).closeWide(depth + levels() - 1, at, 2 * size);
  }

  @Override
  public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
    return entries(Compounds.enter(in, bytes, at, limit, depth + levels(), start));
  }

  @Override
  public int enterOther(Source in, byte[] bytes, int at, int limit, int depth) {
    return entries(Compounds.enterOther(in, bytes, at, limit, depth, mark, Codes.MAP8));
  }

  private static int entries(int count) {
    return (count & 1) == 0 ? count >> 1 : Steps.DECLINED;
  }

  @Override
  public boolean endsAt(int at, int end) {
    return at == end;
  }
}
