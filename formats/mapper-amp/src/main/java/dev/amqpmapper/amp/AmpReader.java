package dev.amqpmapper.amp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Map;

/**
 * Reads AMP boxes, one after another, from bytes or a stream. AMP has no types on the wire, so you
 * say what each value is.
 *
 * <pre>{@code
 * var reader = AmpReader.of(bytes);
 * reader.beginBox();
 * while (reader.hasNext()) {
 *   String key = reader.readString();
 *   long value = reader.readLong();
 * }
 * reader.endBox();
 * }</pre>
 *
 * <p>Besides what Twisted writes, a whole number with a point or an exponent, such as {@code 3.0},
 * is read as an {@code Integer}, and any time with a zone in ISO 8601 as a {@code DateTime}.
 *
 * <p>Bad input is a {@link DecodeException}, after which the reader's position is unspecified. A
 * call that no input could satisfy, such as ending a list inside a box or reading a value outside
 * any box, is an {@link IllegalStateException}. Nothing that is returned shares memory with the
 * input. A reader is not thread-safe.
 */
public final class AmpReader extends ReadCursor {
  /** Any number of this many characters fits in a long. */
  private static final int SAFE_LENGTH = 18;

  /** No number of more digits fits in 64 bits. */
  private static final int ULONG_DIGITS = 20;

  private static final int DIGITS_SHOWN = 60;

  private NumberText numbers = NumberText.DEFAULT;

  private AmpReader(Input input, Limits limits) {
    super(input, limits);
  }

  /** Returns a reader of these bytes, with the default limits. */
  public static AmpReader of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /** Returns a reader of a slice, with the default limits. */
  public static AmpReader of(byte[] bytes, int offset, int length) {
    return of(bytes, offset, length, Limits.defaults());
  }

  /** Returns a reader of a slice. The bytes are not copied, and must not change while it reads. */
  public static AmpReader of(byte[] bytes, int offset, int length, Limits limits) {
    return new AmpReader(new Input(bytes, offset, length, limits), limits);
  }

  /** Returns a reader of a stream, with the default limits. */
  public static AmpReader of(InputStream in) {
    return of(in, Limits.defaults());
  }

  /**
   * Returns a reader of a stream. It never reads past a box, so it makes small reads, and a slow
   * stream should be buffered. It never closes the stream. An {@link IOException} arrives as {@link
   * UncheckedIOException}.
   */
  public static AmpReader of(InputStream in, Limits limits) {
    return new AmpReader(new Input(in, limits), limits);
  }

  /**
   * Sets how many digits a big number may have, and returns this reader. The default is 4,300.
   *
   * @throws IllegalArgumentException if {@code digits} is less than 1
   */
  public AmpReader maxDigits(int digits) {
    numbers = new NumberText(digits);
    return this;
  }

  /** Returns whether the open box or list, or else the input, has more. May block on a stream. */
  public boolean hasNext() {
    return hasMore();
  }

  /** Returns the offset of the next value from the start of the slice or stream. */
  public long offset() {
    return offsetOf(position);
  }

  /** Returns how many boxes and lists are open. */
  public int depth() {
    return depth;
  }

  /**
   * Consumes the next key, value or element of a {@code ListOf}, or at the top level a box. In an
   * {@code AmpList}, use {@link #readBox}.
   */
  public void skipValue() {
    if (depth > 0) {
      take();
      return;
    }
    beginBox();
    while (hasNext()) {
      take();
    }
    endBox();
  }

  /** Reads a {@code Boolean}: exactly {@code True} or {@code False}. */
  public boolean readBoolean() {
    long offset = offset();
    String text = readLatin1();
    if (!text.equals("True") && !text.equals("False")) {
      throw new DecodeException("Expected True or False but found " + Excerpt.of(text), offset);
    }
    return text.equals("True");
  }

  /** Reads an {@code Integer} that fits in an int. */
  public int readInt() {
    long offset = offset();
    long value = readSigned("int");
    if (value != (int) value) {
      throw doesNotFit(Long.toString(value), "int", offset);
    }
    return (int) value;
  }

  /** Reads an {@code Integer} that fits in a long. */
  public long readLong() {
    return readSigned("long");
  }

  private long readSigned(String target) {
    long offset = offset();
    String text = readLatin1();
    if (text.length() <= SAFE_LENGTH && NumberText.isInteger(text)) {
      return Long.parseLong(text);
    }
    BigInteger value = parseFixedWidth(text, target, offset);
    if (value.bitLength() >= Long.SIZE) {
      throw doesNotFit(value.toString(), target, offset);
    }
    return value.longValue();
  }

  /** Reads an {@code Integer} from 0 to 2<sup>64</sup> - 1 as its 64 bits. */
  public long readUlong() {
    long offset = offset();
    BigInteger value = parseFixedWidth(readLatin1(), "ulong", offset);
    if (value.signum() < 0 || value.bitLength() > Long.SIZE) {
      throw doesNotFit(value.toString(), "ulong", offset);
    }
    return value.longValue();
  }

  /** Reads an {@code Integer} of up to {@link #maxDigits} digits. */
  public BigInteger readBigInteger() {
    long offset = offset();
    return numbers.parseInteger(readLatin1(), offset);
  }

  /**
   * Reads a {@code Float} as the nearest double. One too large or too small for that is an error.
   */
  public double readDouble() {
    long offset = offset();
    return FloatText.parse(readLatin1(), offset);
  }

  /** Reads a {@code Decimal} of up to {@link #maxDigits} digits, special values included. */
  public AmpDecimal readDecimal() {
    long offset = offset();
    return AmpDecimal.parse(readLatin1(), numbers, offset);
  }

  /**
   * Reads a {@code DateTime}. One whose offset is past 18 hours comes as the same instant in UTC.
   */
  public OffsetDateTime readDateTime() {
    long offset = offset();
    return DateTimeText.parse(readLatin1(), offset);
  }

  /** Reads a key, or what Twisted calls {@code Unicode}. It must be UTF-8. */
  public String readString() {
    long offset = offset();
    int at = take();
    String text = Utf8.decode(buffer, at, position - at);
    if (text == null) {
      throw new DecodeException("The text is not valid UTF-8", offset);
    }
    return text;
  }

  /**
   * Reads what Twisted calls a {@code String}, or the bytes of any other value, into a new array.
   */
  public byte[] readBinary() {
    int at = take();
    return Arrays.copyOfRange(buffer, at, position);
  }

  /**
   * Steps into a {@code ListOf} or an {@code AmpList}. Read values or boxes while {@link #hasNext},
   * then call {@link #endList}.
   */
  public void beginList() {
    enter(false);
  }

  /** Steps out of a list. Values left unread are an error. */
  public void endList() {
    leave(false);
  }

  /**
   * Steps into a box: at the top level, in an {@code AmpList}, or as a key's value that is an
   * {@code AmpList} of exactly one. Read keys and values in turn while {@link #hasNext}, then call
   * {@link #endBox}. The reader does not keep the keys, so refusing a repeated one is up to you.
   */
  public void beginBox() {
    enter(true);
  }

  /** Steps out of a box. Entries left unread are an error. */
  public void endBox() {
    leave(true);
  }

  /**
   * Reads a whole box as an unmodifiable map, in wire order, from each key to its value's bytes. A
   * repeated key is an error.
   */
  public Map<String, Binary> readBox() {
    var entries = new OrderedMap.Builder<String, Binary>(4);
    beginBox();
    while (hasNext()) {
      long offset = offset();
      String key = readString();
      if (!entries.add(key, readBytes(), offset)) {
        throw OrderedMap.duplicateKey(key, offset);
      }
    }
    endBox();
    return entries.build();
  }

  /** Reads as much as can be known without a type. */
  Object readUntyped() {
    return depth == 0 ? readBox() : atKey() ? readString() : readBytes();
  }

  private Binary readBytes() {
    int at = take();
    return Binary.of(buffer, at, position - at);
  }

  /** Reads text that ought to be ASCII, in such a way that an error can show any other byte. */
  private String readLatin1() {
    int at = take();
    return new String(buffer, at, position - at, ISO_8859_1);
  }

  /** Never blames {@link #maxDigits}, since raising that would not make the number fit. */
  private static BigInteger parseFixedWidth(String text, String target, long offset) {
    int mostDigits = NumberText.isInteger(text) ? ULONG_DIGITS : NumberText.DEFAULT.maxDigits();
    if (NumberText.isDecimal(text) && NumberText.significantDigits(text) > mostDigits) {
      throw doesNotFit(text, target, offset);
    }
    return NumberText.DEFAULT.parseInteger(text, offset);
  }

  private static DecodeException doesNotFit(String number, String target, long offset) {
    return new DecodeException(
        Excerpt.text(number, DIGITS_SHOWN) + " does not fit in " + target, offset);
  }
}
