package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.SubtypeCodec;
import dev.amqpmapper.impl.binding.TaggedCodec;
import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.impl.generation.DirectFrame;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.value.AmqpType;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;

/** MessagePack, as the generator sees it. */
record MessagePackDirect(
    MessagePackFormat format, Bridge<MessagePackWriter, MessagePackReader> bridge)
    implements DirectFormat<MessagePackWriter, MessagePackReader> {

  @Override
  public MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }

  @Override
  public Class<?> writes() {
    return DirectWrites.class;
  }

  @Override
  public Class<?> reads() {
    return DirectReads.class;
  }

  @Override
  public String nameOf(AmqpType scalar, boolean asInteger) {
    return asInteger ? "Integer" : scalar.name().charAt(0) + scalar.toString().substring(1);
  }

  @Override
  public byte nullCode() {
    return (byte) Codes.NIL;
  }

  @Override
  public byte[] encode(Codec<MessagePackWriter, MessagePackReader> codec, Object value) {
    MessagePackWriter out = format.newScratchWriter();
    codec.write(out, value);
    return out.toByteArray();
  }

  @Override
  public SubtypeMark markOf(
      SubtypeCodec<MessagePackWriter, MessagePackReader> codec,
      SubtypeCodec.Case<MessagePackWriter, MessagePackReader> subtype) {
    String name = ((TaggedCodec<MessagePackWriter, MessagePackReader>) codec).nameOf(subtype);
    byte[] whole =
        format.newScratchWriter().beginMap().writeString(name).writeNull().endMap().toByteArray();
    byte[] tag = Arrays.copyOf(whole, whole.length - 1);
    return new SubtypeMark(List.of(tag), new Tag(Encoded.of(tag)));
  }

  /** The header of a map with one entry, and its key. */
  private record Tag(Encoded bytes) implements DirectFrame {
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
      return depth < out.maxDepth && out.hasRoom(at, bytes.length())
          ? Steps.putEncoded(out.bytes, at, bytes)
          : Steps.DECLINED;
    }

    @Override
    public int enter(Source in, byte[] source, int at, int limit, int depth) {
      in.position = at + bytes.length();
      in.end = limit;
      return depth < in.maxDepth && bytes.isAt(source, at, limit) ? 1 : Steps.DECLINED;
    }
  }
}
