package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.FramedCodec;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import org.jspecify.annotations.Nullable;

/** A descriptor in front of one value. */
record DescribedFrame(Mark mark, Codec<AmqpWriter, AmqpReader> content)
    implements Frame<AmqpWriter, AmqpReader>, DirectFrame {

  /** Returns a codec inside a described value, or as it is for no descriptor. */
  static Codec<AmqpWriter, AmqpReader> around(
      @Nullable Mark mark, Codec<AmqpWriter, AmqpReader> content) {
    return mark == null ? content : new FramedCodec<>(new DescribedFrame(mark, content), content);
  }

  @Override
  public Object shape() {
    return Shape.of(content).describedBy(mark);
  }

  @Override
  public void beginWrite(AmqpWriter out, int size) {
    out.beginDescribed(mark.descriptor());
  }

  @Override
  public void endWrite(AmqpWriter out) {
    out.endDescribed();
  }

  @Override
  public int beginRead(AmqpReader in) {
    in.beginDescribed(mark.descriptor());
    return 1;
  }

  @Override
  public void endRead(AmqpReader in) {
    in.endDescribed();
  }

  // The direct path

  @Override
  public int kind() {
    return Kind.DESCRIBED;
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public int open(Output output, int at, int size, int depth) {
    var out = (AmqpOutput) output;
    if (!out.hasRoom(at, mark.written().length()) || !out.hasLevels(depth + 1)) {
      return Steps.DECLINED;
    }
    out.openFinal(depth, at);
    return Steps.putEncoded(out.bytes, at, mark.written());
  }

  @Override
  public int close(Output out, int at, int size, int depth) {
    ((AmqpOutput) out).leave(depth);
    return at;
  }

  @Override
  public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
    in.position = mark.skip(bytes, at, limit);
    in.end = limit;
    return in.position < 0 || depth >= in.maxDepth ? Steps.DECLINED : 1;
  }
}
