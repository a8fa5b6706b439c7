package dev.amqpmapper.value;

import dev.amqpmapper.internal.bytes.Utf8;
import org.jspecify.annotations.Nullable;

/** An AMQP {@code char}: one Unicode character, which may need two Java {@code char}s. */
public final class CodePoint implements Comparable<CodePoint> {
  private final int value;

  private CodePoint(int value) {
    this.value = value;
  }

  /**
   * Returns the character, or throws {@link IllegalArgumentException} for a surrogate or a number
   * past U+10FFFF.
   */
  public static CodePoint of(int value) {
    if (!Utf8.isScalarValue(value)) {
      throw new IllegalArgumentException(Utf8.notACharacter(value));
    }
    return new CodePoint(value);
  }

  /** Returns the code point. */
  public int value() {
    return value;
  }

  @Override
  public int compareTo(CodePoint other) {
    return Integer.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePoint that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  /** Returns the character as a string. */
  @Override
  public String toString() {
    return Character.toString(value);
  }
}
