package dev.amqpmapper.impl.generation;

import net.bytebuddy.jar.asm.Label;

/**
 * The code for one kind of value, in both directions. It is emitted in line, and moves the local
 * that holds the position. To decline, it jumps to a label, and may leave any position behind.
 */
interface Form {
  /** Emits code that writes a value that is not null, from a local of any type. */
  void write(WriteMethod method, Local value, Sum depth, Label decline);

  /** Emits code that reads a value that ends by {@code limit} into a local of any type. */
  void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline);

  /**
   * Returns the most bytes that a value has, if the code that writes it counts on that much room
   * and does not look for itself; or else zero.
   */
  default int fixedSize() {
    return 0;
  }

  /** Returns whether the code is too long to stand among that of other fields. */
  default boolean isLarge() {
    return false;
  }
}
