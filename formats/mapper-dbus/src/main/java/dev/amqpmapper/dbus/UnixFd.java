package dev.amqpmapper.dbus;

import dev.amqpmapper.value.UnsignedInt;
import org.jspecify.annotations.Nullable;

/**
 * A value of the type {@code h}: an index into the file descriptors that travel beside a message.
 * Passing those is the business of the connection. Immutable.
 */
public final class UnixFd implements Comparable<UnixFd> {
  private final UnsignedInt index;

  private UnixFd(UnsignedInt index) {
    this.index = index;
  }

  /**
   * Returns the value.
   *
   * @throws IllegalArgumentException unless the index is from 0 to 2<sup>32</sup> - 1
   */
  public static UnixFd of(long index) {
    return new UnixFd(UnsignedInt.of(index));
  }

  /** Returns the index. */
  public long index() {
    return index.longValue();
  }

  @Override
  public int compareTo(UnixFd other) {
    return index.compareTo(other.index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnixFd that && index.equals(that.index);
  }

  @Override
  public int hashCode() {
    return index.hashCode();
  }

  /** Returns the index, as in {@code fd(3)}. */
  @Override
  public String toString() {
    return "fd(" + index + ")";
  }
}
