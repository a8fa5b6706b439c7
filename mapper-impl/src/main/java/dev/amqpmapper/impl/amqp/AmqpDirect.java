package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.GuardedCodec;
import dev.amqpmapper.impl.binding.SubtypeCodec;
import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.PassesText;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AMQP, as the generator sees it. */
record AmqpDirect(Bridge<AmqpWriter, AmqpReader> bridge)
    implements DirectFormat<AmqpWriter, AmqpReader> {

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
    if (asInteger && !scalar.isInteger()) {
      return scalar == AmqpType.CHAR ? "CodePoint" : "Millis";
    }
    return scalar.name().charAt(0) + scalar.toString().substring(1);
  }

  @Override
  public @Nullable String nameOf(Codec<AmqpWriter, AmqpReader> own) {
    if (own instanceof GuardedCodec<AmqpWriter, AmqpReader> custom) {
      return PassesText.class.isAssignableFrom(custom.owner()) ? "String" : null;
    }
    return own instanceof UntypedCodec untyped && untyped.isBuiltInOnly() ? "Any" : null;
  }

  @Override
  public byte nullCode() {
    return Codes.NULL;
  }

  @Override
  public byte[] encode(Codec<AmqpWriter, AmqpReader> codec, Object value) {
    var out = new AmqpWriter();
    codec.write(out, value);
    return out.toByteArray();
  }

  /** A subtype with no descriptor goes by its wire type, which the general path looks into. */
  @Override
  public SubtypeMark markOf(
      SubtypeCodec<AmqpWriter, AmqpReader> codec,
      SubtypeCodec.Case<AmqpWriter, AmqpReader> subtype) {
    List<byte[]> starts = new ArrayList<>();
    List<Descriptor> descriptors = Shape.of(subtype.codec()).descriptors();
    if (!descriptors.isEmpty()) {
      for (Object form : descriptors.get(0).forms()) {
        starts.add(Mark.bytesOf(form));
      }
    }
    return new SubtypeMark(starts, null);
  }
}
