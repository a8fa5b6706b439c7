package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads MessagePack values, one after another, from bytes or a stream.
 *
 * <pre>{@code
 * var reader = MessagePackReader.of(bytes);
 * reader.beginArray();
 * String name = reader.readString();
 * double value = reader.readDouble();
 * reader.endArray();
 * }</pre>
 *
 * <p>Every format of a type is read. Unless {@link #strict(boolean) strict}, so are an integer for
 * a float and a float for an integer where the value is the same, and a string for a binary, which
 * is how the old specification wrote bytes.
 *
 * <p>Bad input is a {@link DecodeException}, after which the reader's position is unspecified.
 * Nothing that is returned shares memory with the input. A reader is not thread-safe.
 */
public final class MessagePackReader extends ReadCursor {

  private MessagePackReader(Input input, Limits limits) {
    super(input, limits);
  }

  /** Returns a reader of these bytes, with the default limits. */
  public static MessagePackReader of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /** Returns a reader of a slice, with the default limits. */
  public static MessagePackReader of(byte[] bytes, int offset, int length) {
    return of(bytes, offset, length, Limits.defaults());
  }

  /** Returns a reader of a slice. The bytes are not copied, and must not change while it reads. */
  public static MessagePackReader of(byte[] bytes, int offset, int length, Limits limits) {
    return new MessagePackReader(new Input(bytes, offset, length, limits), limits);
  }

  /** Returns a reader of a stream, with the default limits. */
  public static MessagePackReader of(InputStream in) {
    return of(in, Limits.defaults());
  }

  /**
   * Returns a reader of a stream. It never reads past a value, so it makes small reads, and a slow
   * stream should be buffered. It never closes the stream. An {@link IOException} arrives as {@link
   * UncheckedIOException}.
   */
  public static MessagePackReader of(InputStream in, Limits limits) {
    return new MessagePackReader(new Input(in, limits), limits);
  }

  /**
   * Sets whether to refuse the tolerated forms, and returns this reader. By default they are read.
   */
  public MessagePackReader strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  /** Returns whether the tolerated forms are refused. */
  public boolean isStrict() {
    return strict;
  }

  /**
   * Returns whether the open container, or else the input, has another value. May block on a
   * stream.
   */
  public boolean hasNext() {
    return remaining != 0 || (depth == 0 && nextTopLevelValue());
  }

  /** Returns the type of the next value, without consuming it. */
  public MessagePackType peek() {
    return typeOf(code());
  }

  /** Returns the offset of the next value from the start of the slice or stream. */
  public long offset() {
    return offsetOf(position);
  }

  /** Returns how many arrays and maps are open. */
  public int depth() {
    return depth;
  }

  /**
   * Returns how many values are left in the open container, counting both keys and values of a map.
   */
  public int remaining() {
    return remaining;
  }

  /** Consumes the next value if it is nil, and returns whether it was. */
  public boolean skipNull() {
    if (code() != Codes.NIL) {
      return false;
    }
    takeCode();
    return true;
  }

  /**
   * Consumes the next value without building it. The value is checked as {@link #readValue} would
   * check it, except that a map's keys are not compared.
   */
  public void skipValue() {
    ValueReader.skip(this);
  }

  /** Reads a boolean. */
  public boolean readBoolean() {
    int code = expect(MessagePackType.BOOLEAN);
    takeCode();
    return code == Codes.TRUE;
  }

  /** Reads an integer that fits in an int. */
  public int readInt() {
    int code = code();
    if (code < Codes.FIXMAP) {
      takeCode();
      return code;
    }
    long offset = offset();
    long value = readLong();
    if (value != (int) value) {
      throw new DecodeException(value + " does not fit in int", offset);
    }
    return (int) value;
  }

  /** Reads an integer that fits in a long. */
  public long readLong() {
    int code = code();
    if (code < Codes.FIXMAP) {
      takeCode();
      return code;
    }
    if (code == Codes.UINT16) {
      int at = take(2);
      return BigEndian.getShort(buffer, at) & 0xffff;
    }
    return Numbers.readLong(this, code);
  }

  /**
   * Reads an integer that is not negative as its 64 bits, so 2<sup>63</sup> or more comes out
   * negative.
   */
  public long readUlong() {
    int code = code();
    int start = position;
    BigInteger value = Numbers.readInteger(this, code);
    if (value.signum() < 0) {
      throw Numbers.doesNotFit(this, start, value, "ulong");
    }
    return value.longValue();
  }

  /** Reads any integer, from -2<sup>63</sup> to 2<sup>64</sup> - 1. */
  public BigInteger readBigInteger() {
    return Numbers.readInteger(this, code());
  }

  /** Reads a float 32, or a float 64 that a Java float holds exactly. */
  public float readFloat() {
    int code = code();
    if (code == Codes.FLOAT32) {
      int at = take(4);
      return Float.intBitsToFloat(BigEndian.getInt(buffer, at));
    }
    int start = position;
    double value = Numbers.readDouble(this, code);
    if ((float) value != value && !Double.isNaN(value)) {
      throw Numbers.doesNotFit(this, start, value, "a Java float");
    }
    return (float) value;
  }

  /** Reads a float of either width. */
  public double readDouble() {
    int code = code();
    if (code != Codes.FLOAT64) {
      return Numbers.readDouble(this, code);
    }
    int at = take(8);
    return Double.longBitsToDouble(BigEndian.getLong(buffer, at));
  }

  /** Reads a string, which must be UTF-8. */
  public String readString() {
    int code = code();
    int length = code - Codes.FIXSTR;
    int at = position + 1;
    if (length >= 0
        && length <= Codes.MAX_FIX_LENGTH
        && has(1 + length)
        && Ascii.is(buffer, at, length)) {
      position = at + length;
      remaining--;
      return Ascii.text(buffer, at, length);
    }
    return readAnyString(code);
  }

  private String readAnyString(int code) {
    if (typeOf(code) != MessagePackType.STRING) {
      throw mismatch(MessagePackType.STRING, code);
    }
    int start = position;
    int at = takeSized(code, 0);
    String text = Utf8.decode(buffer, at, position - at);
    if (text == null) {
      throw errorAt(start, "The string is not valid UTF-8");
    }
    return text;
  }

  /** Reads a string's original bytes, UTF-8 or not, into a new array. */
  public byte[] readStringBytes() {
    int at = takeSized(expect(MessagePackType.STRING), 0);
    return Arrays.copyOfRange(buffer, at, position);
  }

  /** Reads a binary into a new array. */
  public byte[] readBinary() {
    int at =
        takeSized(
            !strict && peek() == MessagePackType.STRING ? code() : expect(MessagePackType.BINARY),
            0);
    return Arrays.copyOfRange(buffer, at, position);
  }

  /**
   * Reads a UUID from a binary of 16 bytes, most significant first. Unless strict, it may also be a
   * string: of 36 characters in the usual form, or of those 16 bytes, if they are not plainly text.
   */
  public UUID readUuid() {
    return Uuids.read(this, false);
  }

  /** Reads a timestamp of any of the three sizes. */
  public Instant readTimestamp() {
    int code = code();
    if (Codes.typeOf(code) != MessagePackType.EXTENSION) {
      throw mismatch("timestamp", code);
    }
    int start = position;
    int at = takeExtension(code);
    if (buffer[at - 1] != Timestamps.TYPE) {
      throw errorAt(start, "Expected timestamp but found extension " + buffer[at - 1]);
    }
    Instant time = Timestamps.get(buffer, at, position - at);
    if (time == null) {
      throw errorAt(start, "The timestamp is outside the range of Instant");
    }
    return time;
  }

  /** Reads an extension of any type, a timestamp included. */
  public Extension readExtension() {
    int at = takeExtension(expect(MessagePackType.EXTENSION));
    return Extension.of(buffer[at - 1], Binary.of(buffer, at, position - at));
  }

  /**
   * Steps into an array and returns how many values it has. Read them, then call {@link #endArray}.
   */
  public int beginArray() {
    int code = code();
    return enter(
        (code & ~Codes.MAX_FIX_COUNT) == Codes.FIXARRAY ? code : expect(MessagePackType.ARRAY),
        false);
  }

  /** Steps out of an array. Values left unread are an error. */
  public void endArray() {
    leave(false);
  }

  /**
   * Steps into a map and returns how many entries it has. Read keys and values in turn, then call
   * {@link #endMap}. The reader does not keep the keys, so refusing a repeated one is up to you.
   */
  public int beginMap() {
    return enter(expect(MessagePackType.MAP), true);
  }

  /** Steps out of a map. Entries left unread are an error. */
  public void endMap() {
    leave(true);
  }

  /**
   * Reads the next value, whatever it is, as the class that {@link MessagePackType} names for its
   * type. Writing the result gives the same types, order and bits, each in its smallest format.
   */
  public @Nullable Object readValue() {
    return ValueReader.read(this, Map.of());
  }
}
