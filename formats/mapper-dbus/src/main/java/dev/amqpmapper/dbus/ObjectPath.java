package dev.amqpmapper.dbus;

import dev.amqpmapper.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** A D-Bus object path, such as {@code /org/example/Player}. Immutable. */
public final class ObjectPath implements Comparable<ObjectPath> {
  private final String text;

  private ObjectPath(String text) {
    this.text = text;
  }

  /**
   * Returns the path.
   *
   * @throws IllegalArgumentException unless it is {@code /}, or elements of ASCII letters, digits
   *     and {@code _}, each after one slash
   */
  public static ObjectPath of(String text) {
    if (!Names.isPath(text)) {
      throw new IllegalArgumentException(Excerpt.of(text) + " is not a valid object path");
    }
    return new ObjectPath(text);
  }

  @Override
  public int compareTo(ObjectPath other) {
    return text.compareTo(other.text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectPath that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the path. */
  @Override
  public String toString() {
    return text;
  }
}
