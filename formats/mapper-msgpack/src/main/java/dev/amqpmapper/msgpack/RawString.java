package dev.amqpmapper.msgpack;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.value.Binary;
import org.jspecify.annotations.Nullable;

/**
 * The original bytes of a string, UTF-8 or not. An untyped read gives one where they are not, and a
 * field of this type takes any string. It is written back as a string. Immutable.
 */
public final class RawString {
  private final Binary bytes;

  private RawString(Binary bytes) {
    this.bytes = bytes;
  }

  /** Returns the string with these bytes. */
  public static RawString of(Binary bytes) {
    return new RawString(requireNonNull(bytes, "bytes"));
  }

  /** Returns the bytes. */
  public Binary bytes() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RawString that && bytes.equals(that.bytes);
  }

  @Override
  public int hashCode() {
    return ~bytes.hashCode();
  }

  /** Returns the bytes in hexadecimal, such as {@code raw(0xff00)}. */
  @Override
  public String toString() {
    return "raw(" + bytes + ")";
  }
}
