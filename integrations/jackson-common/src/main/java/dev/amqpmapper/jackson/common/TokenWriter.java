package dev.amqpmapper.jackson.common;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns tokens into calls of an {@link AmqpWriter}. The caller sees to it that they come in a
 * possible order. The common tokens spell out what {@link #write} does for the rest, since its
 * lambda would not be inlined.
 *
 * @param <X> the exception that the caller's version of Jackson throws
 */
public final class TokenWriter<X extends Exception> extends TokenOutput<X> {

  private final EncodedNames properties;
  private final EncodedNames keys;
  private final int maxSize;
  private boolean symbolKeys;
  private boolean integerKeys;
  private boolean oversizedAsStrings;

  TokenWriter(
      OutputStream target,
      Function<Exception, X> translation,
      WriterPool pool,
      Limits limits,
      EncodedNames properties,
      EncodedNames keys) {
    super(target, translation, pool, limits);
    this.properties = properties;
    this.keys = keys;
    this.maxSize = limits.maxSize();
  }

  /** Sets the write features, which apply from the next token on. */
  public void configure(boolean symbolKeys, boolean integerKeys, boolean oversizedAsStrings) {
    this.symbolKeys = symbolKeys;
    this.integerKeys = integerKeys;
    this.oversizedAsStrings = oversizedAsStrings;
  }

  /** Starts a list, or an array if the elements are those of a primitive array. */
  public void startArray(@Nullable Object source) throws X {
    try {
      AmqpWriter out = out();
      PendingArray array = PendingArray.of(source);
      if (array == null) {
        out.beginList();
      } else {
        hold(array);
      }
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void endArray() throws X {
    try {
      PendingArray array = pending;
      ended(array == null ? out().endList() : array.writeAsArray(resume()));
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void startObject() throws X {
    try {
      out().beginMap();
      names.startObject();
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  /** Ends a map, which was written from this source. */
  public void endObject(@Nullable Object source) throws X {
    try {
      AmqpWriter out = out();
      if ((out.count() & 1) != 0) {
        throw new EncodeException("Cannot end an object: its last name has no value");
      }
      ended(names.endObject() ? out.endMapOfDistinctKeys() : endDoubtfulMap(out, source));
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  private static AmqpWriter endDoubtfulMap(AmqpWriter out, @Nullable Object source) {
    if (RepeatedTypeIds.isBean(source)) {
      RepeatedTypeIds.drop(out);
    }
    return out.endMap();
  }

  /** Writes the name of a bean's property, which comes after the same names time and again. */
  public void writeProperty(String name) throws X {
    EncodedNames.Entry next = symbolKeys ? null : properties.find(names.run, name);
    if (next == null) {
      writeNewProperty(name);
    } else {
      follow(next);
    }
  }

  private void writeNewProperty(String name) throws X {
    EncodedNames.Entry next;
    try {
      boolean inRun = !symbolKeys && names.run != DistinctNames.HASHED;
      next = inRun ? properties.findOrAdd(names.run, name) : null;
    } catch (EncodeException e) {
      throw fail(e);
    }
    if (next == null) {
      writeName(name);
    } else {
      follow(next);
    }
  }

  private void follow(EncodedNames.Entry next) throws X {
    try {
      out().writeKey(next.key());
      names.run = next.run();
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void writeName(String name) throws X {
    try {
      EncodedNames.Entry known = symbolKeys ? null : keys.find(EncodedNames.START, name);
      if (known != null) {
        out().writeKey(known.key());
      } else {
        writeAnyName(name);
      }
      names.add(name, properties);
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  private void writeAnyName(String name) {
    if (symbolKeys) {
      out().writeSymbol(name);
      return;
    }
    EncodedNames.Entry known = keys.findOrAdd(EncodedNames.START, name);
    if (known != null) {
      out().writeKey(known.key());
    } else {
      out().writeString(name);
    }
  }

  /** Writes the key of a map whose keys are integers; {@code name} is the same as text. */
  public void writeName(long id, String name) throws X {
    if (integerKeys) {
      writeLong(id);
      names.add(name, properties);
    } else {
      writeName(name);
    }
  }

  public void writeString(@Nullable String value) throws X {
    try {
      ended(value == null ? out().writeNull() : out().writeString(value));
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void writeBoolean(boolean value) throws X {
    try {
      if (!isHeld(AmqpType.BOOLEAN, value ? 1 : 0)) {
        ended(out().writeBoolean(value));
      }
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void writeInt(int value) throws X {
    try {
      if (!isHeld(AmqpType.INT, value)) {
        ended(out().writeInt(value));
      }
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void writeLong(long value) throws X {
    try {
      if (!isHeld(AmqpType.LONG, value)) {
        ended(out().writeLong(value));
      }
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void writeDouble(double value) throws X {
    try {
      if (!isHeld(AmqpType.DOUBLE, Double.doubleToRawLongBits(value))) {
        ended(out().writeDouble(value));
      }
    } catch (EncodeException e) {
      throw fail(e);
    }
  }

  public void writeFloat(float value) throws X {
    if (!isHeld(AmqpType.FLOAT, Float.floatToRawIntBits(value))) {
      write(out -> out.writeFloat(value));
    }
  }

  public void writeShort(short value) throws X {
    if (!isHeld(AmqpType.SHORT, value)) {
      write(out -> out.writeShort(value));
    }
  }

  public void writeNull() throws X {
    writeString(null);
  }

  public void writeNumber(@Nullable BigInteger value) throws X {
    writeOrNull(value, (out, number) -> BigNumbers.write(out, number, oversizedAsStrings));
  }

  public void writeNumber(@Nullable BigDecimal value) throws X {
    writeOrNull(value, (out, number) -> BigNumbers.write(out, number, oversizedAsStrings));
  }

  public void writeNumber(@Nullable String value) throws X {
    writeOrNull(value, (out, number) -> BigNumbers.write(out, number, oversizedAsStrings));
  }

  public void writeArray(int[] values, int from, int length) throws X {
    int[] part = length == values.length ? values : Arrays.copyOfRange(values, from, from + length);
    write(out -> out.writeArray(part));
  }

  public void writeArray(long[] values, int from, int length) throws X {
    long[] part =
        length == values.length ? values : Arrays.copyOfRange(values, from, from + length);
    write(out -> out.writeArray(part));
  }

  public void writeArray(double[] values, int from, int length) throws X {
    double[] part =
        length == values.length ? values : Arrays.copyOfRange(values, from, from + length);
    write(out -> out.writeArray(part));
  }

  public void writeBinary(byte[] bytes, int from, int length) throws X {
    write(out -> out.writeBinary(bytes, from, length));
  }

  /** Writes so many bytes of a stream, or all if the length is negative, and returns how many. */
  public int writeBinary(InputStream in, int length) throws X {
    byte[] bytes;
    try {
      bytes = Contents.read(in, length, maxSize);
    } catch (IOException | EncodeException e) {
      throw fail(e);
    }
    writeBinary(bytes, 0, bytes.length);
    return bytes.length;
  }

  /** Returns so many characters of a reader, or all if the length is negative. */
  public String textOf(Reader in, int length) throws X {
    try {
      return Contents.read(in, length, maxSize);
    } catch (IOException | EncodeException e) {
      throw fail(e);
    }
  }

  public void writeUtf8(byte[] bytes, int from, int length) throws X {
    write(out -> out.writeString(Contents.decode(bytes, from, length)));
  }

  /** Writes a byte array, or any value that {@link AmqpWriter#writeValue(Object)} takes. */
  public void writeEmbedded(@Nullable Object value) throws X {
    write(out -> writeEmbedded(out, value));
  }

  private static void writeEmbedded(AmqpWriter out, @Nullable Object value) {
    if (value instanceof UUID uuid) {
      out.writeUuid(uuid);
    } else if (value instanceof Instant instant) {
      out.writeTimestamp(instant);
    } else if (value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else if (value instanceof NativeType.Bound bound) {
      bound.writeTo(out);
    } else if (value instanceof WireValue wire) {
      out.writeValue(wire.newReader(false).readValue());
    } else {
      out.writeValue(value);
    }
  }

  private boolean isHeld(AmqpType type, long bits) {
    return pending != null && pending.offer(type, bits);
  }

  private <T> void writeOrNull(@Nullable T value, BiConsumer<AmqpWriter, T> how) throws X {
    write(value == null ? AmqpWriter::writeNull : out -> how.accept(out, value));
  }

  private void write(Consumer<AmqpWriter> value) throws X {
    try {
      AmqpWriter out = out();
      value.accept(out);
      ended(out);
    } catch (MapperException e) {
      throw fail(e);
    }
  }
}
