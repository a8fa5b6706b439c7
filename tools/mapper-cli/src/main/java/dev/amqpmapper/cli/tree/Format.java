package dev.amqpmapper.cli.tree;

import dev.amqpmapper.error.DecodeException;

/** Reads the values of one wire format with the library's reader, which words every fault. */
public interface Format {
  /**
   * Starts to read the first value in some bytes. Here or in the contents, a fault is a {@link
   * DecodeException} whose offset counts from the first of them.
   *
   * @param padded whether to read on into {@linkplain Bytes#padded filler}, since a reader will not
   *     enter a container that is cut short
   */
  Node open(Bytes bytes, boolean padded);

  /** Checks those rules for the first value that reading its nodes does not. */
  default void verify(Bytes bytes) {}

  /** Returns whether the input is one value, and not a series. */
  default boolean takesWholeInput() {
    return false;
  }
}
