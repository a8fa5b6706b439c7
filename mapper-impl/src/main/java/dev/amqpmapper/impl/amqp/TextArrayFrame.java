package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;

/**
 * An array of strings or symbols, as most fields of multiple values are. It is on the direct path
 * for as long as each has a one-byte size.
 *
 * @param array the frame on the general path
 * @param code the elements' format code
 */
record TextArrayFrame(ArrayFrame array, int code)
    implements Frame<AmqpWriter, AmqpReader>, DirectFrame {
  private static final Encoded START = Compounds.start(null, Codes.ARRAY8);

  @Override
  public Object shape() {
    return array.shape();
  }

  @Override
  public void beginWrite(AmqpWriter out, int size) {
    array.beginWrite(out, size);
  }

  @Override
  public void endWrite(AmqpWriter out) {
    array.endWrite(out);
  }

  @Override
  public int beginRead(AmqpReader in) {
    return array.beginRead(in);
  }

  @Override
  public void endRead(AmqpReader in) {
    array.endRead(in);
  }

  // The direct path

  @Override
  public int kind() {
    return AmqpBridge.arrayOf(code);
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public boolean sharesConstructor() {
    return true;
  }

  @Override
  public String elementName() {
    return code == Codes.STR8 ? "StringElement" : "SymbolElement";
  }

  @Override
  public int open(Output out, int at, int size, int depth) {
    int constructor = Compounds.open(out, at, depth, START, 1);
    return constructor >= 0 && out.hasRoom(constructor, 1)
        ? Steps.putCode(out.bytes, constructor, code)
        : Steps.DECLINED;
  }

  @Override
  public int close(Output out, int at, int size, int depth) {
    return ((AmqpOutput) out).closeNarrow(depth, at, size, false);
  }

  @Override
  public int closeLarge(Output out, int at, int size, int depth) {
    return ((AmqpOutput) out).closeWide(depth, at, size);
  }

  @Override
  public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
    return skipConstructor(in, bytes, Compounds.enter(in, bytes, at, limit, depth + 1, START));
  }

  @Override
  public int enterOther(Source in, byte[] bytes, int at, int limit, int depth) {
    return skipConstructor(
        in, bytes, Compounds.enterOther(in, bytes, at, limit, depth, null, Codes.ARRAY8));
  }

  private int skipConstructor(Source in, byte[] bytes, int count) {
    if (count < 0 || count >= in.end - in.position || bytes[in.position] != (byte) code) {
      return Steps.DECLINED;
    }
    in.position++;
    return count;
  }

  @Override
  public boolean endsAt(int at, int end) {
    return at == end;
  }
}
