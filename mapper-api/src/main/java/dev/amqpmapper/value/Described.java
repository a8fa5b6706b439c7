package dev.amqpmapper.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value with a descriptor, as an untyped read gives it when no registered class claims the
 * descriptor.
 */
public final class Described {
  private final @Nullable Object descriptor;
  private final @Nullable Object value;

  private Described(@Nullable Object descriptor, @Nullable Object value) {
    this.descriptor = descriptor;
    this.value = value;
  }

  /**
   * Returns the described value. A descriptor is normally a {@link Symbol} or an {@link
   * UnsignedLong}.
   */
  public static Described of(@Nullable Object descriptor, @Nullable Object value) {
    return new Described(descriptor, value);
  }

  /** Returns the descriptor, which can be any value. */
  public @Nullable Object descriptor() {
    return descriptor;
  }

  /** Returns the value, which is another {@code Described} when descriptors are stacked. */
  public @Nullable Object value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Described that
        && Objects.equals(descriptor, that.descriptor)
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(descriptor) + Objects.hashCode(value);
  }

  /** Returns text such as {@code @example:url http://example.org}. */
  @Override
  public String toString() {
    return "@" + descriptor + " " + value;
  }
}
