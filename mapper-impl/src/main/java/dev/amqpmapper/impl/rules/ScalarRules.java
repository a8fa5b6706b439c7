package dev.amqpmapper.impl.rules;

import dev.amqpmapper.impl.generation.Unboxed;
import dev.amqpmapper.value.AmqpType;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The few scalars that a format supplies. {@link ScalarMappings} builds all the others on them. */
public interface ScalarRules<W, R> {
  /** The calls for a primitive, which travels as a {@code long} as in {@link Unboxed}. */
  record Bits<W, R>(String shape, ObjLongConsumer<W> writer, ToLongFunction<R> reader) {
    Mapping<W, R> as(Class<?> primitive) {
      return new Mapping<>(new Unboxed<>(primitive, writer, reader), shape);
    }
  }

  Bits<W, R> bool();

  /**
   * Returns the calls for integers in a range. Those for {@code INT}, {@code LONG} and {@code
   * ULONG} must read nothing outside it; the caller checks the others.
   */
  Bits<W, R> integer(AmqpType range);

  Bits<W, R> float64();

  /** Returns the calls for a float, or null if it must travel as a double. */
  default @Nullable Bits<W, R> float32() {
    return null;
  }

  Mapping<W, R> string();

  /** Returns the mapping of {@code byte[]}. */
  Mapping<W, R> binary();

  Mapping<W, R> instant();

  /** Returns the mapping of a class that the format has a form of its own for, or else null. */
  @Nullable Mapping<W, R> own(Class<?> type);
}
