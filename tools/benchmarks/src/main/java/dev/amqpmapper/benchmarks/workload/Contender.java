package dev.amqpmapper.benchmarks.workload;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to turn a workload's object into fresh bytes and back.
 *
 * @param name the name in the report
 * @param bytes what it reads
 * @param writer returns the encoding of the object; null if the workload is only read
 * @param reader returns the object that bytes hold
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Contender(
    String name,
    byte[] bytes,
    @Nullable Supplier<byte[]> writer,
    Function<byte[], @Nullable Object> reader) {
  /** Returns a contender, having checked that it reads back what it writes. */
  static <T> Contender of(
      String name, T value, Function<T, byte[]> writer, Function<byte[], @Nullable Object> reader) {
    return new Contender(name, writer.apply(value), () -> writer.apply(value), reader)
        .checked(value);
  }

  /** Returns a contender that only reads, having checked what it makes of the bytes. */
  static Contender reading(
      String name, Object value, byte[] bytes, Function<byte[], @Nullable Object> reader) {
    return new Contender(name, bytes, null, reader).checked(value);
  }

  private Contender checked(Object value) {
    if (!value.equals(read())) {
      throw new IllegalStateException(name + " does not read the workload's object");
    }
    return this;
  }

  /** Reads the bytes. */
  public @Nullable Object read() {
    return reader.apply(bytes);
  }
}
