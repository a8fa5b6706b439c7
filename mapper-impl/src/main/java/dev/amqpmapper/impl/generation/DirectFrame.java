package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Frame} on the bytes directly. Generated code holds it as a constant, so if it is a
 * record, the JIT folds its fields into the code. A {@code depth} is that outside the frame.
 */
public interface DirectFrame {

  /** Returns the format's own number for this kind of container, for its {@link Bridge}. */
  int kind();

  /** Returns how many levels of depth it takes. */
  int levels();

  /** Writes the header, and returns the position after it, or declines. */
  int open(Output out, int at, int size, int depth);

  /** Returns whether nulls at the end are left out. */
  default boolean dropsNulls() {
    return false;
  }

  /**
   * Finishes the container, which has this size and ends here, and returns where it ends now. It
   * declines one that is large, for {@link #closeLarge}.
   */
  default int close(Output out, int at, int size, int depth) {
    return at;
  }

  default int closeLarge(Output out, int at, int size, int depth) {
    return at;
  }

  /**
   * Reads the header and returns the size, or declines. It leaves in {@code in} the position of the
   * content, and the end that nothing in it may pass.
   */
  int enter(Source in, byte[] bytes, int at, int limit, int depth);

  /** The same for the rarer encodings, once {@link #enter} has declined. */
  default int enterOther(Source in, byte[] bytes, int at, int limit, int depth) {
    return Steps.DECLINED;
  }

  /** Returns whether the content, all of whose values have been read, may end here. */
  default boolean endsAt(int at, int end) {
    return true;
  }

  /** Returns whether the elements share a constructor, as in AMQP's arrays, and have none each. */
  default boolean sharesConstructor() {
    return false;
  }

  /** Returns the name of the methods for such elements, as {@link DirectFormat#nameOf} does. */
  default @Nullable String elementName() {
    return null;
  }

  /** Nothing at all, around one value. */
  record Bare() implements DirectFrame {
    @Override
    public int kind() {
      return 0;
    }

    @Override
    public int levels() {
      return 0;
    }

    @Override
    public int open(Output out, int at, int size, int depth) {
      return at;
    }

    @Override
    public int enter(Source in, byte[] bytes, int at, int limit, int depth) {
      in.position = at;
      in.end = limit;
      return 1;
    }
  }
}
