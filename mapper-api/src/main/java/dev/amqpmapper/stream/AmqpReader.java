package dev.amqpmapper.stream;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.StreamBuffer;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads AMQP 1.0 values, one after another, from bytes or a stream.
 *
 * <pre>{@code
 * var reader = AmqpReader.of(bytes);
 * reader.beginList();
 * String name = reader.readString();
 * double value = reader.readDouble();
 * reader.endList();
 * }</pre>
 *
 * <p>Every legal encoding is read. Unless {@link #strict(boolean) strict}, so are these forms,
 * which deployed peers send: any number for an integer, a float or a double that holds it exactly;
 * an integer for a decimal that does; a string for a symbol and a symbol, even in UTF-8, for a
 * string; a list for an array and an array for a list; an empty array with no element constructor;
 * and a string of one character for a char.
 *
 * <p>Bad input is a {@link DecodeException}, after which the reader's position is unspecified.
 * Nothing that is returned shares memory with the input. A reader is not thread-safe.
 */
public final class AmqpReader {
  /** Lets {@link #readValue(Resolver)} give objects of its own for the descriptors it knows. */
  @FunctionalInterface
  public interface Resolver {
    /**
     * Either reads the next value, which has this descriptor, and returns it; or returns null and
     * leaves the reader where it is.
     */
    @Nullable Object read(@Nullable Object descriptor, AmqpReader reader);
  }

  final ReadCursor cursor;

  private AmqpReader(byte[] buffer, int from, int end, Limits limits) {
    cursor =
        new ReadCursor(
            buffer, from, end, limits.maxDepth(), limits.maxSize(), limits.maxZeroWidthElements());
  }

  private AmqpReader(AmqpReader parent) {
    cursor = new ReadCursor(parent.cursor);
  }

  /** Returns a reader of these bytes, with the default limits. */
  public static AmqpReader of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /** Returns a reader of a slice, with the default limits. */
  public static AmqpReader of(byte[] bytes, int offset, int length) {
    return of(bytes, offset, length, Limits.defaults());
  }

  /** Returns a reader of a slice. The bytes are not copied, and must not change while it reads. */
  public static AmqpReader of(byte[] bytes, int offset, int length, Limits limits) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return new AmqpReader(bytes, offset, offset + length, limits);
  }

  /** Returns a reader of a stream, with the default limits. */
  public static AmqpReader of(InputStream in) {
    return of(in, Limits.defaults());
  }

  /**
   * Returns a reader of a stream. It takes one whole top-level value at a time, never reads past
   * it, and never closes the stream. An {@link IOException} arrives as {@link
   * UncheckedIOException}.
   */
  public static AmqpReader of(InputStream in, Limits limits) {
    var stream = new StreamBuffer(in);
    var reader = new AmqpReader(stream.bytes(), 0, 0, limits);
    reader.cursor.continueWith(stream);
    return reader;
  }

  /**
   * Sets whether to refuse the tolerated forms, and returns this reader. By default they are read.
   */
  public AmqpReader strict(boolean strict) {
    cursor.strict = strict;
    return this;
  }

  /** Returns whether the tolerated forms are refused. */
  public boolean isStrict() {
    return cursor.strict;
  }

  /**
   * Returns whether the open container, or else the input, has another value. May block on a
   * stream.
   */
  public boolean hasNext() {
    return cursor.remaining != 0 || (cursor.kind == Kind.TOP && cursor.nextTopLevelValue());
  }

  /** Returns the type of the next value, without consuming it. */
  public AmqpType peek() {
    return cursor.typeOf(cursor.code());
  }

  /** Returns the offset of the next value from the start of the slice or stream. */
  public long offset() {
    return cursor.offsetOf(cursor.position);
  }

  /** Returns how many lists, maps, arrays and descriptors are open. */
  public int depth() {
    return cursor.depth;
  }

  /**
   * Returns how many values are left in the open container, counting both the keys and values of a
   * map.
   */
  public int remaining() {
    return cursor.remaining;
  }

  /**
   * Returns an independent reader whose only value is this reader's next one, for looking ahead or
   * for reading it later. Nothing is consumed or copied, and offsets, limits and strictness carry
   * over.
   */
  public AmqpReader fork() {
    return new AmqpReader(this);
  }

  /** Consumes the next value if it is null, and returns whether it was. */
  public boolean skipNull() {
    if (cursor.code() != Codes.NULL) {
      return false;
    }
    cursor.take(0);
    return true;
  }

  /**
   * Consumes the next value if it is this key in its shortest encoding, and returns whether it was.
   */
  public boolean skipKey(MapKey key) {
    if (cursor.remaining == 0
        || cursor.element != ReadCursor.NO_ARRAY
        || !key.encoded.isAt(cursor.buffer, cursor.position, cursor.limit)) {
      return false;
    }
    cursor.position += key.encoded.length();
    cursor.remaining--;
    return true;
  }

  /**
   * Consumes the next value without building it. The value is checked as a read would check it,
   * except that a map's keys are not compared.
   */
  public void skipValue() {
    ValueSkipper.skip(this);
  }

  /** Reads a boolean. */
  public boolean readBoolean() {
    int code = cursor.code();
    if (code == Codes.TRUE || code == Codes.FALSE) {
      cursor.take(0);
      return code == Codes.TRUE;
    }
    if (code != Codes.BOOLEAN) {
      throw cursor.mismatch(AmqpType.BOOLEAN, code);
    }
    int value = cursor.buffer[cursor.look(1)] & 0xff;
    if (value > 1) {
      throw cursor.error("A boolean must be 0 or 1, but found " + value);
    }
    cursor.take(1);
    return value == 1;
  }

  /** Reads a ubyte, from 0 to 255. */
  public int readUbyte() {
    return cursor.code() == Codes.UBYTE
        ? cursor.buffer[cursor.take(1)] & 0xff
        : (int) Conversions.readInteger(cursor, AmqpType.UBYTE);
  }

  /** Reads a ushort, from 0 to 65,535. */
  public int readUshort() {
    return (int) Conversions.readInteger(cursor, AmqpType.USHORT);
  }

  /** Reads a uint, from 0 to 2<sup>32</sup> - 1. */
  public long readUint() {
    return cursor.code() == Codes.SMALLUINT
        ? cursor.buffer[cursor.take(1)] & 0xff
        : Conversions.readInteger(cursor, AmqpType.UINT);
  }

  /** Reads a ulong as its 64 bits, so that a value of 2<sup>63</sup> or more comes out negative. */
  public long readUlong() {
    return cursor.code() == Codes.SMALLULONG
        ? cursor.buffer[cursor.take(1)] & 0xff
        : Conversions.readInteger(cursor, AmqpType.ULONG);
  }

  /** Reads a byte. */
  public byte readByte() {
    return (byte) Conversions.readInteger(cursor, AmqpType.BYTE);
  }

  /** Reads a short. */
  public short readShort() {
    return (short) Conversions.readInteger(cursor, AmqpType.SHORT);
  }

  /** Reads an int. */
  public int readInt() {
    int code = cursor.code();
    if (code == Codes.SMALLINT) {
      return cursor.buffer[cursor.take(1)];
    }
    return code == Codes.INT ? take32() : (int) Conversions.readInteger(cursor, AmqpType.INT);
  }

  /** Reads a long. */
  public long readLong() {
    int code = cursor.code();
    if (code == Codes.SMALLLONG) {
      return cursor.buffer[cursor.take(1)];
    }
    return code == Codes.LONG ? take64() : Conversions.readInteger(cursor, AmqpType.LONG);
  }

  /** Reads a float. */
  public float readFloat() {
    return cursor.code() == Codes.FLOAT
        ? Float.intBitsToFloat(take32())
        : (float) Conversions.readFloating(cursor, AmqpType.FLOAT);
  }

  /** Reads a double. */
  public double readDouble() {
    return cursor.code() == Codes.DOUBLE
        ? Double.longBitsToDouble(take64())
        : Conversions.readFloating(cursor, AmqpType.DOUBLE);
  }

  /** Reads a decimal32. */
  public Decimal32 readDecimal32() {
    return cursor.code() == Codes.DECIMAL32
        ? Decimal32.ofBits(take32())
        : Decimal32.of(Conversions.readIntegerAs(cursor, AmqpType.DECIMAL32));
  }

  /** Reads a decimal64. */
  public Decimal64 readDecimal64() {
    return cursor.code() == Codes.DECIMAL64
        ? Decimal64.ofBits(take64())
        : Decimal64.of(Conversions.readIntegerAs(cursor, AmqpType.DECIMAL64));
  }

  /** Reads a decimal128. */
  public Decimal128 readDecimal128() {
    if (cursor.code() != Codes.DECIMAL128) {
      return Decimal128.of(Conversions.readIntegerAs(cursor, AmqpType.DECIMAL128));
    }
    int at = cursor.take(16);
    return Decimal128.ofBits(
        BigEndian.getLong(cursor.buffer, at), BigEndian.getLong(cursor.buffer, at + 8));
  }

  /** Reads a char, as a code point. */
  public int readChar() {
    int code = cursor.code();
    int start = cursor.position;
    if (code == Codes.CHAR) {
      int codePoint = take32();
      if (!Utf8.isScalarValue(codePoint)) {
        throw cursor.errorAt(start, Utf8.notACharacter(codePoint));
      }
      return codePoint;
    }
    if (cursor.strict || cursor.typeOf(code) != AmqpType.STRING) {
      throw cursor.mismatch(AmqpType.CHAR, code);
    }
    String text = readString();
    if (text.codePointCount(0, text.length()) != 1) {
      throw cursor.errorAt(start, "Expected char but found string " + Excerpt.of(text));
    }
    return text.codePointAt(0);
  }

  /** Reads a timestamp, in milliseconds since 1970. */
  public long readTimestamp() {
    expect(Codes.TIMESTAMP, AmqpType.TIMESTAMP);
    return take64();
  }

  /** Reads a uuid. */
  public UUID readUuid() {
    expect(Codes.UUID, AmqpType.UUID);
    int at = cursor.take(16);
    return new UUID(BigEndian.getLong(cursor.buffer, at), BigEndian.getLong(cursor.buffer, at + 8));
  }

  /** Reads a binary into a new array. */
  public byte[] readBinary() {
    int code = cursor.code();
    if (code != Codes.VBIN8 && code != Codes.VBIN32) {
      throw cursor.mismatch(AmqpType.BINARY, code);
    }
    int at = cursor.takeSized(code);
    return Arrays.copyOfRange(cursor.buffer, at, cursor.position);
  }

  /** Reads a string. */
  public String readString() {
    return TextReader.readString(cursor);
  }

  /** Reads a symbol. Unless strict, the text may go beyond ASCII. */
  public String readSymbol() {
    return TextReader.readSymbol(cursor);
  }

  /**
   * Reads the next value if it is a string or symbol, giving the same {@code String} as before
   * where the cache still has it. For any other type, returns null and consumes nothing.
   */
  public @Nullable String readKey(KeyCache cache) {
    return TextReader.readKey(cursor, cache);
  }

  /**
   * Steps into a list and returns how many values it has. Read them, then call {@link #endList}.
   */
  public int beginList() {
    return ContainerReader.enterList(this, Kind.LIST);
  }

  /** Steps out of a list. Values left unread are an error. */
  public void endList() {
    cursor.leave(Kind.LIST);
  }

  /**
   * Steps into a map and returns how many entries it has. Read keys and values in turn, then call
   * {@link #endMap}. The reader does not keep the keys, so refusing a repeated one is up to you.
   */
  public int beginMap() {
    return ContainerReader.enterMap(cursor);
  }

  /** Steps out of a map. Entries left unread are an error. */
  public void endMap() {
    cursor.leave(Kind.MAP);
  }

  /**
   * Steps into an array and returns how many elements it has. Read them as any other values,
   * descriptors included, then call {@link #endArray}.
   */
  public int beginArray() {
    return ContainerReader.enterArray(this);
  }

  /**
   * Returns the primitive type of the open array's elements, beneath any descriptors, even when it
   * has none. Returns null when the container is not an array on the wire.
   */
  public @Nullable AmqpType elementType() {
    return cursor.element == ReadCursor.NO_ARRAY
        ? null
        : cursor.typeOf(cursor.constructor().code());
  }

  /**
   * Returns the descriptors that the open array's elements share, outermost first; usually none.
   */
  public List<@Nullable Object> elementDescriptors() {
    return cursor.element == ReadCursor.NO_ARRAY ? List.of() : cursor.constructor().descriptors();
  }

  /** Steps out of an array. Elements left unread are an error. */
  public void endArray() {
    cursor.leave(Kind.ARRAY);
  }

  /** Reads a whole array of short. */
  public short[] readShortArray() {
    return NumberArrays.readShorts(this);
  }

  /** Reads a whole array of int. */
  public int[] readIntArray() {
    return NumberArrays.readInts(this);
  }

  /** Reads a whole array of long. */
  public long[] readLongArray() {
    return NumberArrays.readLongs(this);
  }

  /** Reads a whole array of float. */
  public float[] readFloatArray() {
    return NumberArrays.readFloats(this);
  }

  /** Reads a whole array of double. */
  public double[] readDoubleArray() {
    return NumberArrays.readDoubles(this);
  }

  /**
   * Steps into a described value and returns its descriptor. Read the value, then call {@link
   * #endDescribed}.
   */
  public @Nullable Object beginDescribed() {
    return ContainerReader.enterDescribed(this, true);
  }

  /** Steps into a described value, which must have this descriptor in either form. */
  public void beginDescribed(Descriptor expected) {
    ContainerReader.enterDescribed(this, expected);
  }

  /**
   * Returns the descriptor of the next value, which must be described, without consuming anything.
   * It is for choosing a type: unless strict, a string comes as the {@link Symbol} that it stands
   * for, and any other integer as an {@link UnsignedLong}.
   */
  public @Nullable Object peekDescriptor() {
    return usualForm(ContainerReader.lookAtDescriptor(this));
  }

  @Nullable Object usualForm(@Nullable Object descriptor) {
    return cursor.strict ? descriptor : Descriptor.usualForm(descriptor);
  }

  /** Steps out of a described value. */
  public void endDescribed() {
    cursor.leave(Kind.DESCRIBED);
  }

  /**
   * Steps into a composite, a list with this descriptor, and returns how many fields it has. That
   * can be fewer than its type defines, or more. Read them, then call {@link #endComposite}.
   */
  public int beginComposite(Descriptor expected) {
    beginDescribed(expected);
    return ContainerReader.enterList(this, Kind.COMPOSITE);
  }

  /**
   * Steps out of a composite, skipping the fields left unread, which a newer peer may have added.
   */
  public void endComposite() {
    while (cursor.remaining != 0 && cursor.kind == Kind.COMPOSITE) {
      skipValue();
    }
    cursor.leave(Kind.COMPOSITE);
    endDescribed();
  }

  /**
   * Reads the next value, whatever it is, as the class that {@link AmqpType} names for its type.
   * Writing the result gives the same types, order, descriptors and bits.
   */
  public @Nullable Object readValue() {
    return ValueReader.read(this, null);
  }

  /**
   * Reads the next value as {@link #readValue()} does, but offers each described value to the
   * resolver.
   */
  public @Nullable Object readValue(Resolver resolver) {
    return ValueReader.read(this, requireNonNull(resolver, "resolver"));
  }

  private void expect(int code, AmqpType type) {
    int found = cursor.code();
    if (found != code) {
      throw cursor.mismatch(type, found);
    }
  }

  private int take32() {
    int at = cursor.take(4);
    return BigEndian.getInt(cursor.buffer, at);
  }

  private long take64() {
    int at = cursor.take(8);
    return BigEndian.getLong(cursor.buffer, at);
  }
}
