package dev.amqpmapper.msgpack;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.value.Binary;
import org.jspecify.annotations.Nullable;

/** A value of an extension type that has no codec: its number and its bytes. Immutable. */
public final class Extension {
  private final int type;
  private final Binary data;

  private Extension(int type, Binary data) {
    this.type = type;
    this.data = data;
  }

  /**
   * Returns the value.
   *
   * @throws IllegalArgumentException unless the type is from -128 to 127
   */
  public static Extension of(int type, Binary data) {
    return new Extension(requireType(type), requireNonNull(data, "data"));
  }

  static int requireType(int type) {
    if (type != (byte) type) {
      throw new IllegalArgumentException(
          "An extension type is from -128 to 127, but found " + type);
    }
    return type;
  }

  /** Returns the number of the type. The negative ones belong to the specification. */
  public int type() {
    return type;
  }

  /** Returns the bytes. */
  public Binary data() {
    return data;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Extension that && type == that.type && data.equals(that.data);
  }

  @Override
  public int hashCode() {
    return 257 * data.hashCode() + type;
  }

  /** Returns the type and the bytes, such as {@code extension(7, 0x00ff)}. */
  @Override
  public String toString() {
    return "extension(" + type + ", " + data + ")";
  }
}
