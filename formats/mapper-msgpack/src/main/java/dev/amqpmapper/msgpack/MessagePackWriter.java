package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes MessagePack values, one after another, into an array that grows. Each gets the smallest
 * format of its type; a float keeps its width.
 *
 * <pre>{@code
 * byte[] bytes =
 *     new MessagePackWriter().beginArray().writeString("pi").writeDouble(3.14).endArray().toByteArray();
 * }</pre>
 *
 * <p>A value that cannot be written is an {@link EncodeException}, and ending a container that is
 * not open an {@link IllegalStateException}; after either, {@link #reset} the writer. It is not
 * thread-safe.
 */
public final class MessagePackWriter extends WriteBuffer {

  boolean compatible;
  boolean sortKeys;

  /** Creates a writer with the default limits. */
  public MessagePackWriter() {
    this(Limits.defaults());
  }

  /** Creates a writer with these limits. */
  public MessagePackWriter(Limits limits) {
    super(limits);
  }

  /** Returns the writer whose bytes these are. */
  static MessagePackWriter of(Output out) {
    return (MessagePackWriter) out.writer;
  }

  /**
   * Sets whether to avoid str 8 and the bin formats, which readers of the old specification lack,
   * and returns this writer. Bytes are then written as a string. By default they are used.
   */
  public MessagePackWriter compatibilityMode(boolean enabled) {
    compatible = enabled;
    return this;
  }

  /**
   * Sets whether to put each map's entries in the order of their keys' encoded bytes, and returns
   * this writer. By default they stay as written.
   */
  public MessagePackWriter sortKeys(boolean enabled) {
    sortKeys = enabled;
    return this;
  }

  /** Writes nil. */
  public MessagePackWriter writeNull() {
    put(Codes.NIL, 0);
    return this;
  }

  /** Writes a boolean. */
  public MessagePackWriter writeBoolean(boolean value) {
    put(value ? Codes.TRUE : Codes.FALSE, 0);
    return this;
  }

  /** Writes an integer. */
  public MessagePackWriter writeInt(int value) {
    return writeLong(value);
  }

  /** Writes an integer. */
  public MessagePackWriter writeLong(long value) {
    if (value >= -32 && value <= Byte.MAX_VALUE) {
      put((int) value, 0);
    } else if (value > 0 ? value <= 0xff : value >= Byte.MIN_VALUE) {
      int at = put(value > 0 ? Codes.UINT8 : Codes.INT8, 1);
      out.bytes[at] = (byte) value;
    } else if (value > 0 ? value <= 0xffff : value >= Short.MIN_VALUE) {
      int at = put(value > 0 ? Codes.UINT16 : Codes.INT16, 2);
      BigEndian.putShort(out.bytes, at, (int) value);
    } else if (value > 0 ? value <= 0xffff_ffffL : value >= Integer.MIN_VALUE) {
      put32(value > 0 ? Codes.UINT32 : Codes.INT32, (int) value);
    } else {
      put64(value > 0 ? Codes.UINT64 : Codes.INT64, value);
    }
    return this;
  }

  /** Writes the integer whose 64 bits these are, unsigned, so that -1 gives the largest. */
  public MessagePackWriter writeUlong(long bits) {
    return bits >= 0 ? writeLong(bits) : put64(Codes.UINT64, bits);
  }

  /** Writes an integer, which must be from -2<sup>63</sup> to 2<sup>64</sup> - 1. */
  public MessagePackWriter writeBigInteger(BigInteger value) {
    if (value.bitLength() > (value.signum() < 0 ? 63 : 64)) {
      throw new EncodeException(
          Excerpt.of(value) + " is outside the integers of MessagePack, -2^63 to 2^64 - 1");
    }
    return value.signum() < 0 ? writeLong(value.longValue()) : writeUlong(value.longValue());
  }

  /** Writes a float 32. */
  public MessagePackWriter writeFloat(float value) {
    return put32(Codes.FLOAT32, Float.floatToRawIntBits(value));
  }

  /** Writes a float 64. */
  public MessagePackWriter writeDouble(double value) {
    return put64(Codes.FLOAT64, Double.doubleToRawLongBits(value));
  }

  /** Writes a string. A lone surrogate is an error. */
  public MessagePackWriter writeString(String value) {
    int length = value.length();
    if (length <= Codes.MAX_FIX_LENGTH
        && out.hasRoom(out.position, 1 + length)
        && Ascii.copy(value, out.bytes, out.position + 1)) {
      put(Codes.FIXSTR | length, length);
    } else {
      putText(value);
    }
    return this;
  }

  private void putText(String text) {
    byte[] bytes = out.utf8.encode(text);
    copy(bytes, 0, out.utf8.size(), putString(out.utf8.size()));
  }

  /** Writes a string with these bytes, UTF-8 or not. */
  public MessagePackWriter writeStringBytes(byte[] value) {
    return copy(value, 0, value.length, putString(value.length));
  }

  /** Writes a binary. */
  public MessagePackWriter writeBinary(byte[] value) {
    return writeBinary(value, 0, value.length);
  }

  /** Writes a slice as a binary. */
  public MessagePackWriter writeBinary(byte[] value, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, value.length);
    return copy(value, offset, length, putBinary(length));
  }

  /** Writes a UUID as a binary of 16 bytes, most significant first. */
  public MessagePackWriter writeUuid(UUID value) {
    int at = putBinary(16);
    BigEndian.putLong(out.bytes, at, value.getMostSignificantBits());
    BigEndian.putLong(out.bytes, at + 8, value.getLeastSignificantBits());
    return this;
  }

  /** Writes a timestamp, to the nanosecond, in the smallest of its three sizes. */
  public MessagePackWriter writeTimestamp(Instant value) {
    int size = Timestamps.sizeOf(value);
    int at = putExtension(Timestamps.TYPE, size);
    Timestamps.put(value, out.bytes, at, size);
    return this;
  }

  /** Writes an extension. One of type -1 must be a sound timestamp. */
  public MessagePackWriter writeExtension(Extension value) {
    return writeExtension(value.type(), value.data().toByteArray());
  }

  /** Writes an extension of a type from -128 to 127. One of type -1 must be a sound timestamp. */
  public MessagePackWriter writeExtension(int type, byte[] data) {
    String fault = type == Timestamps.TYPE ? Timestamps.fault(data, 0, data.length) : null;
    if (fault != null) {
      throw new EncodeException(fault);
    }
    return copy(data, 0, data.length, putExtension(Extension.requireType(type), data.length));
  }

  /** Opens an array. Write its values, then call {@link #endArray}. */
  public MessagePackWriter beginArray() {
    return beginArray(0);
  }

  /** Opens an array. If it gets about as many values as expected, they need not be moved later. */
  public MessagePackWriter beginArray(int expectedSize) {
    open(Codes.FIXARRAY, expectedSize);
    return this;
  }

  /** Closes an array. */
  public MessagePackWriter endArray() {
    close(Codes.FIXARRAY, count);
    return this;
  }

  /** Closes an array whose order means nothing, and so is sorted when keys are. */
  void endSet() {
    if (sortKeys) {
      Entries.sortElements(this);
    }
    endArray();
  }

  /** Opens a map. Write keys and values in turn, then call {@link #endMap}. */
  public MessagePackWriter beginMap() {
    return beginMap(0);
  }

  /** Opens a map. If it gets about as many entries as expected, they need not be moved later. */
  public MessagePackWriter beginMap(int expectedSize) {
    open(Codes.FIXMAP, expectedSize);
    return this;
  }

  /** Closes a map. Two keys with the same bytes are an error. */
  public MessagePackWriter endMap() {
    return endMap(true);
  }

  /** Closes a map whose keys you know to differ, which saves comparing them. */
  public MessagePackWriter endMapOfDistinctKeys() {
    return endMap(sortKeys);
  }

  private MessagePackWriter endMap(boolean compare) {
    if ((count & 1) != 0) {
      contentStart(Codes.FIXMAP);
      throw new IllegalStateException("Cannot end a map: its last key has no value");
    }
    if (compare && count > 2) {
      Entries.compareKeys(this, sortKeys);
    }
    close(Codes.FIXMAP, count >> 1);
    return this;
  }

  /**
   * Writes null, any value that an untyped read gives, another of Java's integers, a {@code
   * byte[]}, or a collection or map of these. For other classes, use a mapper.
   */
  public MessagePackWriter writeValue(@Nullable Object value) {
    ValueWriter.write(this, value);
    return this;
  }

  /** Returns how many arrays and maps are open. */
  public int depth() {
    return depth;
  }

  /** Returns how many values the open container, or else the top level, has so far. */
  public int count() {
    return count;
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

  /** Empties the writer, in whatever state it is, and keeps its settings. */
  public MessagePackWriter reset() {
    clear();
    return this;
  }

  private MessagePackWriter put32(int code, int bits) {
    int at = put(code, Integer.BYTES);
    BigEndian.putInt(out.bytes, at, bits);
    return this;
  }

  private MessagePackWriter put64(int code, long bits) {
    int at = put(code, Long.BYTES);
    BigEndian.putLong(out.bytes, at, bits);
    return this;
  }

  private int putString(int length) {
    return length <= Codes.MAX_FIX_LENGTH
        ? put(Codes.FIXSTR | length, length)
        : putSized(compatible ? 0 : Codes.STR8, Codes.STR16, length, 0);
  }

  private int putBinary(int length) {
    return compatible ? putString(length) : putSized(Codes.BIN8, Codes.BIN16, length, 0);
  }

  private int putExtension(int type, int length) {
    int at =
        length <= 16 && Integer.bitCount(length) == 1
            ? put(Codes.FIXEXT1 + Integer.numberOfTrailingZeros(length), 1L + length)
            : putSized(Codes.EXT8, Codes.EXT16, length, 1);
    out.bytes[at] = (byte) type;
    return at + 1;
  }

  /** Writes a whole value that was encoded ahead of time. */
  void writeEncoded(byte[] value) {
    copy(value, 1, value.length - 1, put(value[0], value.length - 1L));
  }

  private MessagePackWriter copy(byte[] value, int offset, int length, int at) {
    System.arraycopy(value, offset, out.bytes, at, length);
    return this;
  }
}
