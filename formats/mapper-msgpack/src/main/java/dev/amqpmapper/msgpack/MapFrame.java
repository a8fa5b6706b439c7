package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.bytes.Output;

/**
 * A map.
 *
 * @param distinctKeys whether the keys are sure to differ on the wire
 * @param sorted whether they are sure to come in the order of their bytes
 */
record MapFrame(boolean distinctKeys, boolean sorted)
    implements Frame<MessagePackWriter, MessagePackReader>, DirectFrame {

  @Override
  public Object shape() {
    return MessagePackScalars.ANY;
  }

  @Override
  public void beginWrite(MessagePackWriter out, int size) {
    out.beginMap(size);
  }

  @Override
  public void endWrite(MessagePackWriter out) {
    if (distinctKeys) {
      out.endMapOfDistinctKeys();
    } else {
      out.endMap();
    }
  }

  @Override
  public int beginRead(MessagePackReader in) {
    return in.beginMap();
  }

  @Override
  public void endRead(MessagePackReader in) {
    in.endMap();
  }

  // The direct path

  @Override
  public int kind() {
    return Codes.FIXMAP;
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public int open(Output out, int at, int size, int depth) {
    return distinctKeys && (sorted || !MessagePackWriter.of(out).sortKeys)
        ? DirectWrites.open(out, at, size, depth, Codes.FIXMAP, Codes.MAP16)
        : Steps.DECLINED;
  }

  @Override
  public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
    return DirectReads.enter(in, bytes, at, limit, depth, Codes.FIXMAP, Codes.MAP16);
  }
}
