package dev.amqpmapper.impl.rules;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.generation.Wire;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.value.AmqpType;
import java.math.BigInteger;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Maps Java's integers to a format's, checking both ranges both ways. */
final class IntegerMappings {
  private IntegerMappings() {}

  /** Returns the mapping of a class to an integer type, or null if it is no integer that suits. */
  static <W, R> @Nullable Mapping<W, R> of(
      Class<?> raw, AmqpType type, ScalarRules.Bits<W, R> calls, Wire<W, R> wire) {
    IntegerRange range = IntegerRange.of(type);
    ObjLongConsumer<W> writer = calls.writer();
    boolean exact = type == AmqpType.INT || type == AmqpType.LONG || type == AmqpType.ULONG;
    ToLongFunction<R> reader =
        exact ? calls.reader() : checked(calls.reader(), range, range, type.toString(), wire);
    if (raw == BigInteger.class) {
      return Mapping.of(
          calls.shape(),
          (W out, BigInteger value) -> writer.accept(out, range.require(value)),
          in -> range.toBigInteger(reader.applyAsLong(in)));
    }
    IntegerRange held = IntegerRange.heldBy(raw);
    if (held == null || (!raw.isPrimitive() && held.type() != type)) {
      return null;
    } else if (!raw.isPrimitive()) {
      return Mapping.of(
          calls.shape(),
          (W out, Number value) -> writer.accept(out, value.longValue()),
          in -> range.toUnsigned(reader.applyAsLong(in)));
    } else if (held.type() == type) {
      return new ScalarRules.Bits<>(calls.shape(), writer, reader).as(raw);
    }
    return new ScalarRules.Bits<W, R>(
            calls.shape(),
            (out, value) -> writer.accept(out, range.require(value)),
            checked(reader, range, held, "a Java " + raw.getName(), wire))
        .as(raw);
  }

  private static <R> ToLongFunction<R> checked(
      ToLongFunction<R> reader,
      IntegerRange source,
      IntegerRange target,
      String name,
      Wire<?, R> wire) {
    return in -> {
      long offset = wire.offset(in);
      long value = reader.applyAsLong(in);
      if (!target.contains(value) || (source.type() == AmqpType.ULONG && value < 0)) {
        throw new DecodeException(source.toBigInteger(value) + " does not fit in " + name, offset);
      }
      return value;
    };
  }
}
