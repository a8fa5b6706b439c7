package dev.amqpmapper.cli.tree;

import dev.amqpmapper.error.DecodeException;
import org.jspecify.annotations.Nullable;

/** Reads the values of one wire format with the library's reader, which words every fault. */
public interface Format {
  /**
   * Starts to read the first value in some bytes. Here or in the contents, a fault is a {@link
   * DecodeException} whose offset counts from the first of them.
   *
   * @param padding what to read on into where the bytes end, or null to stop there
   */
  Node open(Bytes bytes, @Nullable Padding padding);

  /** Checks those rules for the first value that reading its nodes does not. */
  default void verify(Bytes bytes) {}

  /** Returns whether the input is one value, and not a series. */
  default boolean takesWholeInput() {
    return false;
  }
}
