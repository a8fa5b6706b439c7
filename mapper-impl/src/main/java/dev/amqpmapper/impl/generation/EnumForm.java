package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.EnumCodec;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/**
 * An enum: the general path encodes each constant once, and the bytes are then copied and compared.
 *
 * @param type the enum
 * @param encodings the bytes of each constant, by ordinal; null for one that cannot be written
 * @param prefixes finds the ordinal for some bytes
 * @param constants the constants, by ordinal
 */
@SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"}) // The tables never leave this JVM.
public record EnumForm(
    Class<?> type, @Nullable Encoded[] encodings, Prefixes prefixes, Object[] constants)
    implements Form {
  /** A longer text makes AMQP widen the headers around it. */
  private static final int LONGEST = 255;

  static <W, R> @Nullable Form of(DirectFormat<W, R> format, EnumCodec<W, R> codec) {
    AmqpType source = codec.type();
    if (!source.isInteger() && source != AmqpType.SYMBOL && source != AmqpType.STRING) {
      return null; // Of other types, two values may have the same bytes.
    }
    Object[] constants = codec.model().type().getEnumConstants();
    @Nullable Encoded[] encodings = new Encoded[constants.length];
    List<List<byte[]>> byOrdinal =
        new ArrayList<>(Collections.nCopies(constants.length, List.of()));
    for (Enum<?> constant : codec.writable()) {
      byte[] bytes = format.encode(codec, constant);
      if (bytes.length <= LONGEST) {
        encodings[constant.ordinal()] = Encoded.of(bytes);
        byOrdinal.set(constant.ordinal(), List.of(bytes));
      }
    }
    return new EnumForm(codec.model().type(), encodings, new Prefixes(byOrdinal), constants);
  }

  public int writeConstant(Output out, int at, Object value) {
    Encoded encoded = type.isInstance(value) ? encodings[((Enum<?>) value).ordinal()] : null;
    return encoded != null && out.hasRoom(at, encoded.length())
        ? Steps.putEncoded(out.bytes, at, encoded)
        : Steps.DECLINED;
  }

  public @Nullable Object readConstant(Source in, byte[] bytes, int at, int limit) {
    int ordinal = prefixes.find(in, bytes, at, limit);
    return ordinal < 0 ? in.decline() : constants[ordinal];
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    method.code.call(EnumForm.class, "writeConstant", this, method.out, method.at, value);
    method.advance(decline);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    method
        .code
        .call(EnumForm.class, "readConstant", this, method.in, method.bytes, method.at, limit)
        .set(result);
    method.advance(decline);
  }
}
