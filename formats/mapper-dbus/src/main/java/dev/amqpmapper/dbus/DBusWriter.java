package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Writes D-Bus values, one after another, into an array that grows.
 *
 * <pre>{@code
 * byte[] bytes = new DBusWriter().writeString("volume").writeVariant(Variant.of("u", 11)).toByteArray();
 * }</pre>
 *
 * <p>The values are aligned as the arguments of one body, and together count against {@link
 * Limits#maxSize}, until {@link #startOffset} begins another. What you write in an array or variant
 * must be of the type that you named; only {@link #writeValue} checks that.
 *
 * <p>A value that cannot be written is an {@link EncodeException}, and ending a container that is
 * not open an {@link IllegalStateException}; after either, {@link #reset} the writer. It is not
 * thread-safe.
 */
public final class DBusWriter extends WriteBuffer {
  private static final IntegerRange UBYTE = IntegerRange.of(AmqpType.UBYTE);
  private static final IntegerRange USHORT = IntegerRange.of(AmqpType.USHORT);
  private static final IntegerRange UINT = IntegerRange.of(AmqpType.UINT);

  private boolean refuseNoncharacters;

  /** Creates a writer with the default limits. */
  public DBusWriter() {
    this(Limits.defaults());
  }

  /** Creates a writer with these limits. */
  public DBusWriter(Limits limits) {
    super(limits);
  }

  /** Sets the byte order, and returns this writer. The default is little-endian. */
  public DBusWriter byteOrder(ByteOrder order) {
    littleEndian = requireNonNull(order, "order").equals(ByteOrder.LITTLE_ENDIAN);
    return this;
  }

  /** Returns the byte order. */
  public ByteOrder byteOrder() {
    return littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  /**
   * Sets whether to refuse noncharacters such as U+FFFE, as the specification did before 0.21, and
   * returns this writer. By default they are written.
   */
  public DBusWriter refuseNoncharacters(boolean refuse) {
    refuseNoncharacters = refuse;
    return this;
  }

  /**
   * Says at which offset in its message the next byte will stand, which decides the padding from
   * here on, and returns this writer. A new or reset writer starts at 0. No container may be open.
   */
  public DBusWriter startOffset(int offset) {
    restart(offset);
    return this;
  }

  /** Writes a {@code y}, which must be from 0 to 255. */
  public DBusWriter writeUbyte(int value) {
    byte checked = (byte) UBYTE.require(value);
    int at = claim(1, 1);
    out.bytes[at] = checked;
    return this;
  }

  /** Writes a {@code b}. */
  public DBusWriter writeBoolean(boolean value) {
    return writeInt(value ? 1 : 0);
  }

  /** Writes an {@code n}. */
  public DBusWriter writeShort(short value) {
    int at = claim(2, 2);
    BigEndian.putShort(out.bytes, at, littleEndian ? Short.reverseBytes(value) : value);
    return this;
  }

  /** Writes a {@code q}, which must be from 0 to 65,535. */
  public DBusWriter writeUshort(int value) {
    return writeShort((short) USHORT.require(value));
  }

  /** Writes an {@code i}. */
  public DBusWriter writeInt(int value) {
    set32(claim(4, 4), value);
    return this;
  }

  /** Writes a {@code u}, which must be from 0 to 2<sup>32</sup> - 1. */
  public DBusWriter writeUint(long value) {
    return writeInt((int) UINT.require(value));
  }

  /** Writes an {@code x}. */
  public DBusWriter writeLong(long value) {
    int at = claim(8, 8);
    BigEndian.putLong(out.bytes, at, littleEndian ? Long.reverseBytes(value) : value);
    return this;
  }

  /** Writes the {@code t} whose 64 bits these are, so that -1 gives the largest. */
  public DBusWriter writeUlong(long bits) {
    return writeLong(bits);
  }

  /** Writes a {@code d}. */
  public DBusWriter writeDouble(double value) {
    return writeLong(Double.doubleToRawLongBits(value));
  }

  /** Writes an {@code h}. */
  public DBusWriter writeUnixFd(UnixFd value) {
    return writeUint(value.index());
  }

  /** Writes an {@code s}. A NUL or a lone surrogate is an error. */
  public DBusWriter writeString(String value) {
    return putAscii(value) ? this : putText(value);
  }

  /**
   * Writes text straight into the array; returns false, having written nothing, unless it is ASCII.
   */
  private boolean putAscii(String text) {
    int length = text.length();
    int start = out.position;
    if (length > 0xff || !out.hasRoom(start, length + 8)) {
      return false;
    }
    int at = claim(4, length + 5L);
    if (!Ascii.copyLatin1(text, out.bytes, at + 4)
        || !Ascii.isFreeOfNul(out.bytes, at + 4, length)) {
      out.position = start;
      return false;
    }
    set32(at, length);
    out.bytes[at + 4 + length] = 0;
    return true;
  }

  private DBusWriter putText(String value) {
    String fault = Names.stringFault(value, refuseNoncharacters);
    if (fault != null) {
      throw new EncodeException(fault);
    }
    byte[] bytes = out.utf8.encode(value);
    int size = out.utf8.size();
    int at = claim(4, 4L + size + 1);
    set32(at, size);
    System.arraycopy(bytes, 0, out.bytes, at + 4, size);
    out.bytes[out.position - 1] = 0;
    return this;
  }

  /** Writes an {@code o}. */
  public DBusWriter writeObjectPath(ObjectPath value) {
    return writeString(value.toString());
  }

  /** Writes a {@code g}. */
  public DBusWriter writeSignature(Signature value) {
    return putSignature(value.toString());
  }

  private DBusWriter putSignature(String text) {
    int at = claim(1, 2L + text.length());
    out.bytes[at] = (byte) text.length();
    Ascii.copy(text, out.bytes, at + 1);
    out.bytes[out.position - 1] = 0;
    return this;
  }

  /** Writes an {@code ay}. */
  public DBusWriter writeBinary(byte[] value) {
    return writeBinary(value, 0, value.length);
  }

  /** Writes a slice as an {@code ay}. */
  public DBusWriter writeBinary(byte[] value, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, value.length);
    openArray(1);
    int at = claim(1, requireArrayLength(length));
    System.arraycopy(value, offset, out.bytes, at, length);
    return endArray();
  }

  /** Opens an array of one complete type. Write its elements, then call {@link #endArray}. */
  public DBusWriter beginArray(Signature element) {
    openArray(Codes.alignment(element.singleType().charAt(0)));
    return this;
  }

  /** Closes an array. One of more than 64 MiB is an error. */
  public DBusWriter endArray() {
    closeArray();
    return this;
  }

  /** Opens an array of dict entries. Write entries whose keys differ, then call {@link #endMap}. */
  public DBusWriter beginMap() {
    openArray(Codes.STRUCT_ALIGNMENT);
    return this;
  }

  /** Closes an array of dict entries. One of more than 64 MiB is an error. */
  public DBusWriter endMap() {
    return endArray();
  }

  /** Opens a dict entry. Write a key of a basic type and a value, then call {@link #endEntry}. */
  public DBusWriter beginEntry() {
    claim(Codes.STRUCT_ALIGNMENT, 0);
    open(Nesting.ENTRY);
    return this;
  }

  /** Closes a dict entry. */
  public DBusWriter endEntry() {
    close(Nesting.ENTRY);
    return this;
  }

  /** Opens a struct. Write one field or more, then call {@link #endStruct}. */
  public DBusWriter beginStruct() {
    claim(Codes.STRUCT_ALIGNMENT, 0);
    open(Nesting.STRUCT);
    return this;
  }

  /** Closes a struct. */
  public DBusWriter endStruct() {
    close(Nesting.STRUCT);
    return this;
  }

  /** Opens a variant of one complete type. Write its value, then call {@link #endVariant}. */
  public DBusWriter beginVariant(Signature type) {
    return openVariant(type.singleType());
  }

  DBusWriter openVariant(String type) {
    putSignature(type).open(Nesting.VARIANT);
    return this;
  }

  /** Closes a variant. */
  public DBusWriter endVariant() {
    close(Nesting.VARIANT);
    return this;
  }

  /** Writes a whole {@code v}. */
  public DBusWriter writeVariant(Variant value) {
    return beginVariant(value.signature())
        .writeValue(value.signature(), value.value())
        .endVariant();
  }

  /**
   * Writes a value of one complete type, given as {@link DBusReader#readValue} gives it. An integer
   * of any class will also do for an integer type that holds it, a {@code String} for {@code o} and
   * {@code g}, a {@code byte[]} for {@code ay}, and any collection for an array.
   */
  public DBusWriter writeValue(Signature type, Object value) {
    ValueWriter.write(this, type.singleType(), 0, value);
    return this;
  }

  /** Returns how many arrays, structs, dict entries and variants are open. */
  public int depth() {
    return depth;
  }

  /** Returns how many bytes have been written. */
  public int size() {
    return out.position;
  }

  /** Returns a copy of the bytes. No container may be open. */
  public byte[] toByteArray() {
    requireComplete();
    return out.toByteArray();
  }

  /** Writes the bytes to a stream. No container may be open. */
  public void writeTo(OutputStream target) throws IOException {
    requireComplete();
    out.writeTo(target);
  }

  /** Puts the bytes in a buffer, or leaves it alone and throws if they do not fit. */
  public void writeTo(ByteBuffer target) {
    requireComplete();
    out.writeTo(target);
  }

  /** Empties the writer, in whatever state it is, and keeps its byte order and options. */
  public DBusWriter reset() {
    clear();
    return this;
  }
}
