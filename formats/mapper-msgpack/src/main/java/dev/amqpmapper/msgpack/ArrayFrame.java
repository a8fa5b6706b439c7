package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.bytes.Output;

/**
 * An array.
 *
 * @param isSet whether its order means nothing, and so is sorted when keys are
 */
record ArrayFrame(boolean isSet)
    implements Frame<MessagePackWriter, MessagePackReader>, DirectFrame {

  @Override
  public Object shape() {
    return MessagePackScalars.ANY;
  }

  @Override
  public void beginWrite(MessagePackWriter out, int size) {
    out.beginArray(size);
  }

  @Override
  public void endWrite(MessagePackWriter out) {
    if (isSet) {
      out.endSet();
    } else {
      out.endArray();
    }
  }

  @Override
  public int beginRead(MessagePackReader in) {
    return in.beginArray();
  }

  @Override
  public void endRead(MessagePackReader in) {
    in.endArray();
  }

  // The direct path

  @Override
  public int kind() {
    return Codes.FIXARRAY;
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public int open(Output out, int at, int size, int depth) {
    return isSet && MessagePackWriter.of(out).sortKeys
        ? Steps.DECLINED
        : DirectWrites.open(out, at, size, depth, Codes.FIXARRAY, Codes.ARRAY16);
  }

  @Override
  public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
    return DirectReads.enter(in, bytes, at, limit, depth, Codes.FIXARRAY, Codes.ARRAY16);
  }
}
