package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads D-Bus values, one after another, from bytes or a stream. D-Bus has no types on the wire
 * outside a variant, so you say what each value is.
 *
 * <pre>{@code
 * var reader = DBusReader.of(bytes);
 * String name = reader.readString();
 * Object options = reader.readValue(Signature.of("a{sv}"));
 * }</pre>
 *
 * <p>The values are aligned as the arguments of one body, and together count against {@link
 * Limits#maxSize}, until {@link #startOffset} begins another. Everything that the specification
 * forbids is a {@link DecodeException}, after which the reader's position is unspecified. Nothing
 * that is returned shares memory with the input. A reader is not thread-safe.
 */
public final class DBusReader extends ReadCursor {
  private static final int SHORT_TEXT = 255;

  private DBusReader(Input input, Limits limits) {
    super(input, limits);
  }

  /** Returns a reader of these bytes, with the default limits. */
  public static DBusReader of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /** Returns a reader of a slice, with the default limits. */
  public static DBusReader of(byte[] bytes, int offset, int length) {
    return of(bytes, offset, length, Limits.defaults());
  }

  /** Returns a reader of a slice. The bytes are not copied, and must not change while it reads. */
  public static DBusReader of(byte[] bytes, int offset, int length, Limits limits) {
    return new DBusReader(new Input(bytes, offset, length, limits), limits);
  }

  /** Returns a reader of a stream, with the default limits. */
  public static DBusReader of(InputStream in) {
    return of(in, Limits.defaults());
  }

  /**
   * Returns a reader of a stream. It never reads past a value, so it makes small reads, and a slow
   * stream should be buffered. It never closes the stream. An {@link IOException} arrives as {@link
   * UncheckedIOException}.
   */
  public static DBusReader of(InputStream in, Limits limits) {
    return new DBusReader(new Input(in, limits), limits);
  }

  /** Sets the byte order, and returns this reader. The default is little-endian. */
  public DBusReader byteOrder(ByteOrder order) {
    littleEndian = requireNonNull(order, "order").equals(ByteOrder.LITTLE_ENDIAN);
    return this;
  }

  /** Returns the byte order. */
  public ByteOrder byteOrder() {
    return littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  /**
   * Sets whether to refuse noncharacters such as U+FFFE, as the specification did before 0.21, and
   * returns this reader. By default they are read.
   */
  public DBusReader refuseNoncharacters(boolean refuse) {
    refuseNoncharacters = refuse;
    return this;
  }

  /**
   * Says at which offset in its message the next byte stands, which decides the padding from here
   * on, and returns this reader. A new reader starts at 0. No container may be open.
   */
  public DBusReader startOffset(int offset) {
    restart(offset);
    return this;
  }

  /**
   * Returns whether the innermost open array, or else the input, has more. May block on a stream.
   */
  public boolean hasNext() {
    return hasMore();
  }

  /** Returns the offset of the next value's padding from the start of the slice or stream. */
  public long offset() {
    return offsetOf(position);
  }

  /** Returns how many arrays, structs, dict entries and variants are open. */
  public int depth() {
    return depth;
  }

  /** Reads a {@code y}, from 0 to 255. */
  public int readUbyte() {
    int at = takeBytes(1);
    return buffer[at] & 0xff;
  }

  /** Reads a {@code b}. */
  public boolean readBoolean() {
    int value = take32();
    if (value >>> 1 != 0) {
      throw errorAt(
          position - 4, "A boolean must be 0 or 1, but found " + Integer.toUnsignedString(value));
    }
    return value == 1;
  }

  /** Reads an {@code n}. */
  public short readShort() {
    int at = take(2, 2);
    short value = BigEndian.getShort(buffer, at);
    return littleEndian ? Short.reverseBytes(value) : value;
  }

  /** Reads a {@code q}, from 0 to 65,535. */
  public int readUshort() {
    return readShort() & 0xffff;
  }

  /** Reads an {@code i}. */
  public int readInt() {
    return take32();
  }

  /** Reads a {@code u}, from 0 to 2<sup>32</sup> - 1. */
  public long readUint() {
    return Integer.toUnsignedLong(take32());
  }

  /** Reads an {@code x}. */
  public long readLong() {
    int at = take(8, 8);
    long value = BigEndian.getLong(buffer, at);
    return littleEndian ? Long.reverseBytes(value) : value;
  }

  /** Reads a {@code t} as its 64 bits, so that 2<sup>63</sup> or more comes out negative. */
  public long readUlong() {
    return readLong();
  }

  /** Reads a {@code d}. */
  public double readDouble() {
    return Double.longBitsToDouble(readLong());
  }

  /** Reads an {@code h}. */
  public UnixFd readUnixFd() {
    return UnixFd.of(readUint());
  }

  /** Reads an {@code s}. */
  public String readString() {
    int length = take32();
    int at = position;
    if (length >= 0
        && length <= SHORT_TEXT
        && has(length + 1)
        && buffer[at + length] == 0
        && Ascii.isFreeOfNul(buffer, at, length)) {
      position = at + length + 1;
      return Ascii.text(buffer, at, length);
    }
    return takeAnyString(length);
  }

  private String takeAnyString(int length) {
    return takeText(position - 4, Integer.toUnsignedLong(length));
  }

  /** Reads an {@code o}. */
  public ObjectPath readObjectPath() {
    long length = readUint();
    return parse(position - 4, length, ObjectPath::of);
  }

  /** Reads a {@code g}. */
  public Signature readSignature() {
    int length = readUbyte();
    return parse(position - 1, length, Signature::of);
  }

  private <T> T parse(int start, long length, Function<String, T> parser) {
    String text = takeText(start, length);
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw errorAt(start, String.valueOf(e.getMessage()));
    }
  }

  private String takeText(int start, long length) {
    int at = takeBytes(length + 1);
    if (buffer[position - 1] != 0) {
      throw errorAt(start, "The string does not end with a NUL");
    }
    String text = Utf8.decode(buffer, at, (int) length);
    if (text == null) {
      throw errorAt(start, "The string is not valid UTF-8");
    }
    String fault = Names.stringFault(text, refuseNoncharacters);
    if (fault != null) {
      throw errorAt(start, fault);
    }
    return text;
  }

  /** Reads an {@code ay} into a new array. */
  public byte[] readBinary() {
    int at = takeBinary();
    return Arrays.copyOfRange(buffer, at, position);
  }

  int takeBinary() {
    int at = takeBytes(enterArray(1));
    leaveArray();
    return at;
  }

  /**
   * Steps into an array of one complete type. Read elements while {@link #hasNext}, then call
   * {@link #endArray}.
   */
  public void beginArray(Signature element) {
    enterArray(Codes.alignment(element.singleType().charAt(0)));
  }

  /** Steps out of an array. Elements left unread are an error. */
  public void endArray() {
    leaveArray();
  }

  /**
   * Steps into an array of dict entries. Read entries while {@link #hasNext}, then call {@link
   * #endMap}. The reader does not keep the keys, so refusing a repeated one is up to you.
   */
  public void beginMap() {
    enterArray(Codes.STRUCT_ALIGNMENT);
  }

  /** Steps out of an array of dict entries. Entries left unread are an error. */
  public void endMap() {
    leaveArray();
  }

  /** Steps into a dict entry. Read its key and value, then call {@link #endEntry}. */
  public void beginEntry() {
    take(Codes.STRUCT_ALIGNMENT, 0);
    enter(Nesting.ENTRY);
  }

  /** Steps out of a dict entry. */
  public void endEntry() {
    leave(Nesting.ENTRY);
  }

  /** Steps into a struct. Read all its fields, then call {@link #endStruct}. */
  public void beginStruct() {
    take(Codes.STRUCT_ALIGNMENT, 0);
    enter(Nesting.STRUCT);
  }

  /** Steps out of a struct. */
  public void endStruct() {
    leave(Nesting.STRUCT);
  }

  /**
   * Steps into a variant and returns the type of its value. Read that, then call {@link
   * #endVariant}.
   */
  public Signature beginVariant() {
    int start = position;
    Signature type = readSignature();
    if (!type.isSingleType()) {
      throw errorAt(start, type.notSingle());
    }
    enter(Nesting.VARIANT);
    return type;
  }

  /** Steps out of a variant. */
  public void endVariant() {
    leave(Nesting.VARIANT);
  }

  /** Reads a whole {@code v}. */
  public Variant readVariant() {
    Signature type = beginVariant();
    Object value = ValueReader.read(this, type.toString(), 0);
    endVariant();
    return new Variant(type, value);
  }

  /**
   * Reads a value of one complete type, untyped. A basic type comes as {@link UnsignedByte}, {@link
   * Boolean}, {@link Short}, {@link UnsignedShort}, {@link Integer}, {@link UnsignedInt}, {@link
   * Long}, {@link UnsignedLong}, {@link Double}, {@link UnixFd}, {@link String}, {@link ObjectPath}
   * or {@link Signature}; {@code ay} as {@link Binary}; a dict as an unmodifiable {@link Map} in
   * wire order; another array or a struct as an unmodifiable {@link List}; and {@code v} as {@link
   * Variant}. Writing the result with the same signature gives the same bytes.
   */
  public Object readValue(Signature type) {
    return ValueReader.read(this, type.singleType(), 0);
  }

  /**
   * Consumes a value of one complete type without building it. It is checked as a read would check
   * it, except that a dict's keys are not compared.
   */
  public void skipValue(Signature type) {
    ValueReader.skip(this, type.singleType(), 0);
  }
}
