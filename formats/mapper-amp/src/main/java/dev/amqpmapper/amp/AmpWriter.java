package dev.amqpmapper.amp;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.util.Objects;

/**
 * Writes AMP boxes, one after another, into an array that grows. The bytes are those that Twisted
 * writes, with each box's keys in sorted order.
 *
 * <pre>{@code
 * byte[] bytes = new AmpWriter().beginBox().writeString("a").writeInt(13).endBox().toByteArray();
 * }</pre>
 *
 * <p>A key of more than 255 bytes, a value of more than 65,535, or anything else that cannot be
 * written is an {@link EncodeException}, and ending a container that is not open, or a box whose
 * last key has no value, an {@link IllegalStateException}; after either, {@link #reset} the writer.
 * It is not thread-safe.
 */
public final class AmpWriter extends WriteBuffer {
  private NumberText numbers = NumberText.DEFAULT;

  /** Creates a writer with the default limits. */
  public AmpWriter() {
    this(Limits.defaults());
  }

  /** Creates a writer with these limits. */
  public AmpWriter(Limits limits) {
    super(limits);
  }

  /**
   * Sets how many digits a big number may have, and returns this writer. The default is 4,300.
   *
   * @throws IllegalArgumentException if {@code digits} is less than 1
   */
  public AmpWriter maxDigits(int digits) {
    numbers = new NumberText(digits);
    return this;
  }

  /** Writes a {@code Boolean}. */
  public AmpWriter writeBoolean(boolean value) {
    return writeString(value ? "True" : "False");
  }

  /** Writes an {@code Integer}. */
  public AmpWriter writeInt(int value) {
    return writeLong(value);
  }

  /** Writes an {@code Integer}. */
  public AmpWriter writeLong(long value) {
    return writeString(Long.toString(value));
  }

  /** Writes the {@code Integer} whose 64 bits these are, unsigned, so that -1 gives the largest. */
  public AmpWriter writeUlong(long bits) {
    return writeString(Long.toUnsignedString(bits));
  }

  /** Writes an {@code Integer} of up to {@link #maxDigits} digits. */
  public AmpWriter writeBigInteger(BigInteger value) {
    return writeString(numbers.format(value));
  }

  /** Writes a {@code Float} with the fewest digits that read back as the same double. */
  public AmpWriter writeDouble(double value) {
    return writeString(FloatText.format(value));
  }

  /** Writes a {@code Decimal} of up to {@link #maxDigits} digits. */
  public AmpWriter writeDecimal(AmpDecimal value) {
    if (!value.isFinite()) {
      return writeString(value.toString());
    }
    return writeString(
        (value.isNegative() ? "-" : "") + numbers.format(value.toBigDecimal().abs()));
  }

  /**
   * Writes a {@code DateTime}, cutting what is finer than a microsecond. The year must be from 1 to
   * 9999, and the offset in whole minutes.
   */
  public AmpWriter writeDateTime(OffsetDateTime value) {
    return writeString(DateTimeText.format(value));
  }

  /** Writes a key, or what Twisted calls {@code Unicode}. A lone surrogate is an error. */
  public AmpWriter writeString(String value) {
    return writeBinary(Utf8.encode(value));
  }

  /** Writes what Twisted calls a {@code String}: the bytes as they are. */
  public AmpWriter writeBinary(byte[] value) {
    return writeBinary(value, 0, value.length);
  }

  /** Writes a slice as it is. */
  public AmpWriter writeBinary(byte[] value, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, value.length);
    put(value, offset, length);
    return this;
  }

  /**
   * Opens a list. Write values for a {@code ListOf} or boxes for an {@code AmpList}, then call
   * {@link #endList}.
   */
  public AmpWriter beginList() {
    enter(false);
    return this;
  }

  /** Closes a list. */
  public AmpWriter endList() {
    leave(false);
    return this;
  }

  /**
   * Opens a box. Write keys and values in turn, then call {@link #endBox}. As a key's value, it
   * becomes an {@code AmpList} of one.
   */
  public AmpWriter beginBox() {
    enter(true);
    return this;
  }

  /** Closes a box and sorts its keys. A repeated key is an error. */
  public AmpWriter endBox() {
    leave(true);
    return this;
  }

  /** Returns how many boxes and lists are open. */
  public int depth() {
    return depth;
  }

  /** Returns how many bytes have been written. */
  public int size() {
    return out.position;
  }

  /** Returns a copy of the bytes. No box may be open. */
  public byte[] toByteArray() {
    requireComplete();
    return out.toByteArray();
  }

  /** Writes the bytes to a stream. No box may be open. */
  public void writeTo(OutputStream target) throws IOException {
    requireComplete();
    out.writeTo(target);
  }

  /**
   * Puts the bytes in a buffer. No box may be open.
   *
   * @throws EncodeException if they do not fit, which leaves the buffer as it was
   */
  public void writeTo(ByteBuffer target) {
    requireComplete();
    out.writeTo(target);
  }

  /** Empties the writer, in whatever state it is, and keeps its settings. */
  public AmpWriter reset() {
    clear();
    return this;
  }
}
