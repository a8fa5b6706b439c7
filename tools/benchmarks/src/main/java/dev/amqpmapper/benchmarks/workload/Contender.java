package dev.amqpmapper.benchmarks.workload;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One way to turn a workload's object into fresh bytes and back.
 *
 * @param name the name in the report
 * @param value the object to write
 * @param writer returns the encoding of an object
 * @param reader returns the object that bytes hold
 */
public record Contender(
    String name,
    Object value,
    Function<Object, byte[]> writer,
    Function<byte[], @Nullable Object> reader) {
  /** Returns a contender, having checked that it reads back what it writes. */
  @SuppressWarnings("unchecked")
  static <T> Contender of(
      String name, T value, Function<T, byte[]> writer, Function<byte[], @Nullable Object> reader) {
    if (!value.equals(reader.apply(writer.apply(value)))) {
      throw new IllegalStateException(name + " does not read back what it writes");
    }
    return new Contender(name, value, (Function<Object, byte[]>) writer, reader);
  }

  /** Returns the encoding of the workload's object. */
  public byte[] bytes() {
    return writer.apply(value);
  }
}
