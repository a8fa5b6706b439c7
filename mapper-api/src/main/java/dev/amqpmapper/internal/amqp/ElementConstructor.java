package dev.amqpmapper.internal.amqp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constructor that the elements of an array share. It is parsed once, so a long descriptor
 * costs the same for a million elements as for one.
 *
 * @param descriptors all of the descriptors, outermost first
 * @param entered how many of them the reader is inside
 * @param code the format code beneath them
 * @param length how many bytes the descriptors take
 */
public record ElementConstructor(
    List<@Nullable Object> descriptors, int entered, int code, int length) {
  /** Longer descriptors than this count as bytes that each element claims without having them. */
  public static final int FREE_LENGTH = 512;

  /** Returns the code that the element shows at this level. */
  public int outerCode() {
    return entered == descriptors.size() ? code : Codes.DESCRIBED;
  }

  /** Returns the descriptor at this level. */
  public @Nullable Object descriptor() {
    return descriptors.get(entered);
  }

  /** Returns the constructor one level further in. */
  public ElementConstructor inner() {
    return new ElementConstructor(descriptors, entered + 1, code, length);
  }
}
