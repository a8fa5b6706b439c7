package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.SubtypeCodec;
import dev.amqpmapper.value.AmqpType;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a format gives the generator, beside frames that are also {@link DirectFrame}s.
 *
 * <p>A scalar that it names {@code X}, of Java type {@code T}, is a pair of static methods. An
 * integer is a {@code long}.
 *
 * <ul>
 *   <li>{@code int writeX(Output out, int at, T value)} returns the position after the value, or
 *       {@link Steps#DECLINED}. If it never declines and has a fixed size, it takes the array in
 *       place of the output, and there is room in that.
 *   <li>{@code T readX(Source in, byte[] bytes, int at, int limit)} leaves the position after the
 *       value in {@code in}, or else {@code DECLINED}.
 * </ul>
 *
 * <p>Those should be small, and call nothing that is not. The rarer encodings go in {@code
 * readOtherX}, and in {@code writeOtherX}, which also takes the depth; each field calls them when
 * the first has declined. In one shared method, any class that made the rare case warm would make
 * the method too large to inline for all the others.
 */
public interface DirectFormat<W, R> {
  /** What marks one of several subtypes: the bytes it can start with, and any frame around it. */
  record SubtypeMark(List<byte[]> starts, @Nullable DirectFrame frame) {}

  /** Returns a lookup in the format's package, which is where classes are generated. */
  MethodHandles.Lookup lookup();

  /** Returns the class with the {@code write} methods. */
  Class<?> writes();

  /** Returns the class with the {@code read} methods. */
  Class<?> reads();

  /** Returns the name of a scalar's methods, or null if it has none. */
  @Nullable String nameOf(AmqpType scalar, boolean asInteger);

  /**
   * Returns the name of the methods for the usual values of a codec of the format's own, or null.
   */
  default @Nullable String nameOf(Codec<W, R> own) {
    return null;
  }

  /** Returns the one byte that is a null. */
  byte nullCode();

  /** Returns what the general path writes for a value. */
  byte[] encode(Codec<W, R> codec, Object value);

  SubtypeMark markOf(SubtypeCodec<W, R> codec, SubtypeCodec.Case<W, R> subtype);

  Bridge<W, R> bridge();
}
