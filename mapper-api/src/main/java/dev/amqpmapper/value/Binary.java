package dev.amqpmapper.value;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An AMQP {@code binary}: an immutable sequence of bytes that compares by content. */
public final class Binary implements Comparable<Binary> {
  private static final int MAX_PRINTED = 1024;

  private final byte[] bytes;
  private int hashCode;

  private Binary(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns a copy of the bytes. */
  public static Binary of(byte... bytes) {
    return new Binary(bytes.clone());
  }

  /** Returns a copy of a slice. */
  public static Binary of(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return new Binary(Arrays.copyOfRange(bytes, offset, offset + length));
  }

  /** Returns the number of bytes. */
  public int length() {
    return bytes.length;
  }

  /** Returns a copy of the bytes. */
  public byte[] toByteArray() {
    return bytes.clone();
  }

  /** Returns a read-only view of the bytes, without copying them. */
  public ByteBuffer asByteBuffer() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** Compares the bytes in turn, as unsigned numbers. */
  @Override
  public int compareTo(Binary other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Binary that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    if (hashCode == 0) {
      hashCode = Arrays.hashCode(bytes);
    }
    return hashCode;
  }

  /** Returns the bytes in hexadecimal, such as {@code 0x00ff}; past 1,024 bytes, only the start. */
  @Override
  public String toString() {
    String start = "0x" + HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, MAX_PRINTED));
    return bytes.length <= MAX_PRINTED ? start : start + "...(" + bytes.length + " bytes)";
  }
}
