package dev.amqpmapper.messaging;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parts of this package need in order to fail as a mapper does. */
final class Errors {
  private static final String NO_STACK =
      "Nesting is too deep for this thread's stack; lower Limits.maxDepth or raise -Xss";

  private Errors() {}

  /** Runs a read, and lets nothing but a mapper's exceptions out of it. */
  static <T> @Nullable T reading(AmqpReader in, Supplier<@Nullable T> read) {
    long offset = in.offset();
    try {
      return read.get();
    } catch (MapperException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new DecodeException(Excerpt.ofFailure(e), offset, e);
    } catch (StackOverflowError e) {
      throw new DecodeException(NO_STACK, offset);
    }
  }

  /**
   * Returns a failure that was found in a part of a message, with its path and offset in the whole.
   */
  static MapperException placed(
      DecodeException failure, @Nullable SectionType section, long offset) {
    String path = (section == null ? failure : failure.inField(section.pathStep())).path();
    var placed = new DecodeException(failure.reason(), offset, failure.getCause());
    placed.setStackTrace(failure.getStackTrace());
    return path.isEmpty() ? placed : placed.inField(path);
  }

  /** Returns the error for whatever went wrong while a section was written. */
  static MapperException writing(Throwable failure, SectionType section) {
    if (failure instanceof ModelException mistake) {
      return mistake;
    } else if (failure instanceof MapperException known) {
      return known.inField(section.pathStep());
    }
    EncodeException wrapped =
        failure instanceof StackOverflowError
            ? new EncodeException(NO_STACK)
            : new EncodeException(Excerpt.ofFailure(failure), failure);
    return wrapped.inField(section.pathStep());
  }
}
