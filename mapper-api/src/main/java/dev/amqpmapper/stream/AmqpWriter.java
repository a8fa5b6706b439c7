package dev.amqpmapper.stream;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.SharedConstructor;
import dev.amqpmapper.internal.amqp.WriteCursor;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes AMQP 1.0 values into a buffer that grows as needed.
 *
 * <pre>{@code
 * var writer = new AmqpWriter();
 * writer.beginList().writeString("pi").writeDouble(3.14).endList();
 * byte[] bytes = writer.toByteArray();
 * }</pre>
 *
 * <p>Each value gets its shortest encoding, except that numbers, booleans and compounds in an array
 * take their full width. A value that cannot be written exactly is an {@link EncodeException}, and
 * calls in an impossible order are an {@link IllegalStateException}; after either, {@link #reset}
 * before writing again. A writer is not thread-safe.
 */
public final class AmqpWriter {

  final AmqpOutput out;
  private final WriteCursor cursor;

  /** Creates a writer with the default limits. */
  public AmqpWriter() {
    this(Limits.defaults());
  }

  /** Creates a writer that keeps to these limits on depth and size. */
  public AmqpWriter(Limits limits) {
    out = new AmqpOutput(this, limits.maxDepth(), limits.maxSize());
    cursor = new WriteCursor(out);
  }

  /** Writes a null. */
  public AmqpWriter writeNull() {
    cursor.start(Codes.NULL, 0);
    if (!cursor.inArray()) {
      cursor.noteNulls(1);
    }
    return this;
  }

  /** Writes a boolean. */
  public AmqpWriter writeBoolean(boolean value) {
    if (cursor.inArray()) {
      return put8(Codes.BOOLEAN, value ? 1 : 0);
    }
    return put0(value ? Codes.TRUE : Codes.FALSE);
  }

  /** Writes a ubyte, from 0 to 255. */
  public AmqpWriter writeUbyte(int value) {
    return put8(Codes.UBYTE, unsigned(value, 8, AmqpType.UBYTE));
  }

  /** Writes a ushort, from 0 to 65,535. */
  public AmqpWriter writeUshort(int value) {
    return put16(Codes.USHORT, unsigned(value, 16, AmqpType.USHORT));
  }

  /** Writes a uint, from 0 to 2<sup>32</sup> - 1. */
  public AmqpWriter writeUint(long value) {
    int bits = unsigned(value, 32, AmqpType.UINT);
    if (value > 0xff || cursor.inArray()) {
      return put32(Codes.UINT, bits);
    }
    return value == 0 ? put0(Codes.UINT0) : put8(Codes.SMALLUINT, bits);
  }

  /** Writes a ulong whose 64 bits count as unsigned, so that -1 gives the largest. */
  public AmqpWriter writeUlong(long bits) {
    if (bits >>> 8 != 0 || cursor.inArray()) {
      return put64(Codes.ULONG, bits);
    }
    return bits == 0 ? put0(Codes.ULONG0) : put8(Codes.SMALLULONG, (int) bits);
  }

  private static int unsigned(long value, int bits, AmqpType type) {
    if (value >>> bits != 0) {
      throw new EncodeException(value + " does not fit in " + type);
    }
    return (int) value;
  }

  /** Writes a byte. */
  public AmqpWriter writeByte(byte value) {
    return put8(Codes.BYTE, value);
  }

  /** Writes a short. */
  public AmqpWriter writeShort(short value) {
    return put16(Codes.SHORT, value);
  }

  /** Writes an int. */
  public AmqpWriter writeInt(int value) {
    return value == (byte) value && !cursor.inArray()
        ? put8(Codes.SMALLINT, value)
        : put32(Codes.INT, value);
  }

  /** Writes a long. */
  public AmqpWriter writeLong(long value) {
    return value == (byte) value && !cursor.inArray()
        ? put8(Codes.SMALLLONG, (int) value)
        : put64(Codes.LONG, value);
  }

  /** Writes a float, keeping the bits of a NaN. */
  public AmqpWriter writeFloat(float value) {
    return put32(Codes.FLOAT, Float.floatToRawIntBits(value));
  }

  /** Writes a double, keeping the bits of a NaN. */
  public AmqpWriter writeDouble(double value) {
    return put64(Codes.DOUBLE, Double.doubleToRawLongBits(value));
  }

  /** Writes a decimal32, decimal64 or decimal128, as the class of the value says. */
  public AmqpWriter writeDecimal(Decimal value) {
    if (value instanceof Decimal128 decimal) {
      return put128(Codes.DECIMAL128, decimal.highBits(), decimal.lowBits());
    }
    if (value instanceof Decimal64 decimal) {
      return put64(Codes.DECIMAL64, decimal.bits());
    }
    return put32(Codes.DECIMAL32, ((Decimal32) value).bits());
  }

  /** Writes a char: any Unicode code point but a surrogate. */
  public AmqpWriter writeChar(int codePoint) {
    if (!Utf8.isScalarValue(codePoint)) {
      throw new EncodeException(Utf8.notACharacter(codePoint));
    }
    return put32(Codes.CHAR, codePoint);
  }

  /** Writes a timestamp, in milliseconds since 1970. */
  public AmqpWriter writeTimestamp(long epochMillis) {
    return put64(Codes.TIMESTAMP, epochMillis);
  }

  /** Writes a timestamp. Anything finer than a millisecond is cut. */
  public AmqpWriter writeTimestamp(Instant value) {
    try {
      return writeTimestamp(value.toEpochMilli());
    } catch (ArithmeticException e) {
      throw new EncodeException(value + " does not fit in timestamp", e);
    }
  }

  /** Writes a uuid. */
  public AmqpWriter writeUuid(UUID value) {
    return put128(Codes.UUID, value.getMostSignificantBits(), value.getLeastSignificantBits());
  }

  /** Writes a binary. */
  public AmqpWriter writeBinary(byte[] value) {
    return writeBinary(value, 0, value.length);
  }

  /** Writes a slice as a binary. */
  public AmqpWriter writeBinary(byte[] value, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, value.length);
    return putBytes(Codes.VBIN8, value, offset, length);
  }

  /** Writes the remaining bytes of a buffer as a binary, and leaves its position alone. */
  public AmqpWriter writeBinary(ByteBuffer value) {
    int at = cursor.startVariable(Codes.VBIN8, value.remaining());
    value.get(value.position(), out.bytes, at, value.remaining());
    return this;
  }

  /** Writes a string. A lone surrogate is an error. */
  public AmqpWriter writeString(String value) {
    if (putShortAscii(Codes.STR8, value)) {
      return this;
    }
    byte[] bytes = out.utf8.encode(value);
    return putBytes(Codes.STR8, bytes, 0, out.utf8.size());
  }

  /** Writes a symbol. A character outside ASCII is an error. */
  public AmqpWriter writeSymbol(String value) {
    if (putShortAscii(Codes.SYM8, value)) {
      return this;
    }
    byte[] bytes = out.utf8.encode(value);
    if (out.utf8.size() != value.length()) {
      throw new EncodeException("A symbol must be ASCII, but found " + Excerpt.of(value));
    }
    return putBytes(Codes.SYM8, bytes, 0, out.utf8.size());
  }

  /** Writes a string or symbol that was encoded ahead of time. */
  public AmqpWriter writeKey(MapKey key) {
    int length = key.encoded.length();
    if (cursor.inArray() || !out.hasRoom(out.position, length)) {
      return writeValue(key.value);
    }
    key.encoded.copyTo(out.bytes, out.position);
    out.position += length;
    cursor.count++;
    return this;
  }

  /** Starts a list. Write its values, then call {@link #endList}. */
  public AmqpWriter beginList() {
    cursor.open(Kind.LIST, Codes.LIST8);
    return this;
  }

  /** Ends a list. */
  public AmqpWriter endList() {
    cursor.close(Kind.LIST);
    return this;
  }

  /** Starts a map. Write keys and values in turn, then call {@link #endMap}. */
  public AmqpWriter beginMap() {
    cursor.open(Kind.MAP, Codes.MAP8);
    return this;
  }

  /** Ends a map. A key that occurs twice is an error. */
  public AmqpWriter endMap() {
    DuplicateKeys.check(
        out.bytes, out.contentStart(cursor.requireOpen(Kind.MAP)), cursor.count / 2);
    return endMapOfDistinctKeys();
  }

  /** Ends a map whose keys the caller knows to be distinct, which saves comparing them. */
  public AmqpWriter endMapOfDistinctKeys() {
    if (cursor.count % 2 != 0) {
      cursor.requireOpen(Kind.MAP);
      throw new IllegalStateException("Cannot end a map: its last key has no value");
    }
    cursor.close(Kind.MAP);
    return this;
  }

  /**
   * Starts an array that takes its type and descriptors from its first element; with no element, it
   * is an array of null. Write the elements as any other values, then call {@link #endArray}.
   */
  public AmqpWriter beginArray() {
    SharedConstructor.openWithout(cursor);
    cursor.element = WriteCursor.ANY_ELEMENT;
    return this;
  }

  /** Starts an array of a primitive type. Write the elements, then call {@link #endArray}. */
  public AmqpWriter beginArray(AmqpType elementType) {
    int code = elementCode(elementType);
    cursor.open(Kind.ARRAY, Codes.ARRAY8);
    SharedConstructor.define(cursor, code);
    return this;
  }

  /**
   * Starts an array whose elements share these descriptors, outermost first. Write the elements
   * without the descriptors, then call {@link #endArray}.
   */
  public AmqpWriter beginArray(AmqpType elementType, List<?> descriptors) {
    int code = elementCode(elementType);
    SharedConstructor.openWithout(cursor);
    putElementDescriptors(descriptors);
    SharedConstructor.define(cursor, code);
    return this;
  }

  private static int elementCode(AmqpType elementType) {
    if (elementType == AmqpType.DESCRIBED) {
      throw new IllegalArgumentException(
          "Give the descriptors, and the type of the values they describe");
    }
    return Codes.elementCode(elementType);
  }

  private void putElementDescriptors(List<?> descriptors) {
    for (Object descriptor : descriptors) {
      SharedConstructor.markDescriptor(cursor);
      writeValue(descriptor);
    }
    cursor.count = 0;
  }

  /** Ends an array. */
  public AmqpWriter endArray() {
    if (cursor.element == WriteCursor.ANY_ELEMENT && cursor.count == 0) {
      cursor.requireOpen(Kind.ARRAY);
      SharedConstructor.define(cursor, Codes.NULL);
    }
    cursor.close(Kind.ARRAY);
    return this;
  }

  /** Writes a whole array of short. */
  public AmqpWriter writeArray(short[] values) {
    startBulk(AmqpType.SHORT, values.length, Short.BYTES).asShortBuffer().put(values);
    return endArray();
  }

  /** Writes a whole array of int. */
  public AmqpWriter writeArray(int[] values) {
    startBulk(AmqpType.INT, values.length, Integer.BYTES).asIntBuffer().put(values);
    return endArray();
  }

  /** Writes a whole array of long. */
  public AmqpWriter writeArray(long[] values) {
    startBulk(AmqpType.LONG, values.length, Long.BYTES).asLongBuffer().put(values);
    return endArray();
  }

  /** Writes a whole array of float. */
  public AmqpWriter writeArray(float[] values) {
    startBulk(AmqpType.FLOAT, values.length, Float.BYTES).asFloatBuffer().put(values);
    return endArray();
  }

  /** Writes a whole array of double. */
  public AmqpWriter writeArray(double[] values) {
    startBulk(AmqpType.DOUBLE, values.length, Double.BYTES).asDoubleBuffer().put(values);
    return endArray();
  }

  /** Returns a view of room for all the elements: views reach the JDK's byte-swapping bulk copy. */
  private ByteBuffer startBulk(AmqpType type, int length, int width) {
    beginArray(type);
    cursor.reserveLarge((long) length * width);
    var view = ByteBuffer.wrap(out.bytes, out.position, length * width);
    out.position += length * width;
    cursor.count = length;
    return view;
  }

  /** Starts a described value. Write exactly one value, then call {@link #endDescribed}. */
  public AmqpWriter beginDescribed(Descriptor descriptor) {
    cursor.openDescribed();
    int length = descriptor.written.length();
    cursor.reserve(length - 1);
    descriptor.written.copyTo(out.bytes, out.position - 1);
    out.position += length - 1;
    return this;
  }

  /** Starts a described value whose descriptor is any value that {@link #writeValue} takes. */
  public AmqpWriter beginDescribedBy(@Nullable Object descriptor) {
    cursor.openDescribed();
    int outer = cursor.element;
    cursor.element = WriteCursor.NO_ARRAY;
    ValueWriter.write(this, descriptor, null);
    cursor.element = outer;
    cursor.count = 0;
    return this;
  }

  /** Ends a described value. */
  public AmqpWriter endDescribed() {
    cursor.closeDescribed();
    return this;
  }

  /**
   * Starts a composite, which is a described list. Write its fields, then call {@link
   * #endComposite}.
   */
  public AmqpWriter beginComposite(Descriptor descriptor) {
    beginDescribed(descriptor);
    cursor.open(Kind.COMPOSITE, Codes.LIST8);
    return this;
  }

  /** Ends a composite. Call {@link #dropTrailingNulls} first for the shortest form. */
  public AmqpWriter endComposite() {
    cursor.close(Kind.COMPOSITE);
    return endDescribed();
  }

  /** Takes back the nulls at the end of the open composite or list, as section 1.4 allows. */
  public AmqpWriter dropTrailingNulls() {
    cursor.dropNulls();
    return this;
  }

  /**
   * Writes a value of the kind that {@link AmqpReader#readValue()} gives, with all that it holds.
   * {@link AmqpType} lists the classes; any other is an error.
   */
  public AmqpWriter writeValue(@Nullable Object value) {
    ValueWriter.write(this, value, null);
    return this;
  }

  /**
   * Writes a value as {@link #writeValue(Object)} does, but hands each object of another class, a
   * list or map of your own included, to {@code others}, which must write it as exactly one value.
   */
  public AmqpWriter writeValue(@Nullable Object value, BiConsumer<AmqpWriter, Object> others) {
    ValueWriter.write(this, value, requireNonNull(others, "others"));
    return this;
  }

  /** Returns how many lists, maps, arrays and descriptors are open. */
  public int depth() {
    return cursor.depth;
  }

  /** Returns how many values the innermost open container has, or else how many were written. */
  public int count() {
    return cursor.count;
  }

  /** Returns the number of bytes held. */
  public int size() {
    return out.position;
  }

  /** Returns a copy of the bytes. Every container must have ended. */
  public byte[] toByteArray() {
    cursor.requireComplete();
    return out.toByteArray();
  }

  /**
   * Gives the bytes to a stream in one call, without flushing it. Every container must have ended.
   */
  public void writeTo(OutputStream target) throws IOException {
    cursor.requireComplete();
    out.writeTo(target);
  }

  /**
   * Puts the bytes in a buffer and advances its position. Every container must have ended.
   *
   * @throws EncodeException if they do not fit, in which case the buffer is untouched
   */
  public void writeTo(ByteBuffer target) {
    cursor.requireComplete();
    out.writeTo(target);
  }

  /** Empties the writer for reuse. It keeps a buffer of up to 256 KiB, and lets a larger one go. */
  public AmqpWriter reset() {
    return reset(Output.KEPT_BYTES);
  }

  /**
   * Empties the writer for reuse. It keeps a buffer of up to this many bytes, and lets a larger one
   * go.
   */
  public AmqpWriter reset(int maxKeptBytes) {
    cursor.clear(maxKeptBytes);
    return this;
  }

  private AmqpWriter put0(int code) {
    cursor.start(code, 0);
    return this;
  }

  private AmqpWriter put8(int code, int value) {
    int at = cursor.start(code, 1);
    out.bytes[at] = (byte) value;
    return this;
  }

  private AmqpWriter put16(int code, int value) {
    int at = cursor.start(code, 2);
    BigEndian.putShort(out.bytes, at, value);
    return this;
  }

  private AmqpWriter put32(int code, int value) {
    int at = cursor.start(code, 4);
    BigEndian.putInt(out.bytes, at, value);
    return this;
  }

  private AmqpWriter put64(int code, long value) {
    int at = cursor.start(code, 8);
    BigEndian.putLong(out.bytes, at, value);
    return this;
  }

  private AmqpWriter put128(int code, long high, long low) {
    int at = cursor.start(code, 16);
    BigEndian.putLong(out.bytes, at, high);
    BigEndian.putLong(out.bytes, at + 8, low);
    return this;
  }

  private AmqpWriter putBytes(int narrowCode, byte[] bytes, int offset, int length) {
    int at = cursor.startVariable(narrowCode, length);
    System.arraycopy(bytes, offset, out.bytes, at, length);
    return this;
  }

  /**
   * Writes short ASCII text straight into the buffer; returns false, having written nothing, for
   * other text.
   */
  private boolean putShortAscii(int code, String text) {
    int length = text.length();
    int at = out.position;
    if (length > 0xff || !out.hasRoom(at, length + 2)) {
      return false;
    }
    byte[] bytes = out.bytes;
    if (cursor.element == WriteCursor.NO_ARRAY) {
      bytes[at++] = (byte) code;
    } else if (cursor.element != code) {
      return false;
    }
    bytes[at] = (byte) length;
    if (!Ascii.copy(text, bytes, at + 1)) {
      return false;
    }
    out.position = at + 1 + length;
    cursor.count++;
    return true;
  }
}
