package dev.amqpmapper.impl.binding;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.Collection;

/**
 * Turns whatever users' constructors, accessors, collections and codecs throw into our own
 * exceptions.
 */
public final class Failures {
  private static final int MAX_LISTED = 20;

  private Failures() {}

  /** Returns the error for a failed write. */
  public static MapperException writing(Throwable failure) {
    rethrowIfError(failure);
    return failure instanceof MapperException known
        ? known
        : new EncodeException(Excerpt.ofFailure(failure), failure);
  }

  public static MapperException writingElement(Throwable failure, int index) {
    return writing(failure).atIndex(index);
  }

  static void rethrowIfError(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
  }

  /** A format that writes the size first would be left with a wrong one. */
  public static void requireSize(int announced, int written) {
    if (written != announced) {
      throw new EncodeException("The collection changed size while it was being written");
    }
  }

  /** Returns the error for bytes that follow the one value that was asked for. */
  public static DecodeException leftOver(long count, long offset) {
    return new DecodeException(
        count + (count == 1 ? " byte is" : " bytes are") + " left after the value", offset);
  }

  /** Returns the error for a failure while a collection or map was being filled. */
  static MapperException filling(Object container, Throwable failure, long offset) {
    return failure instanceof NullPointerException
        ? new DecodeException(
            container.getClass().getSimpleName() + " cannot hold null", offset, failure)
        : reading(failure, offset);
  }

  /** Returns the error for a failed read; a failure of the stream itself is thrown as it is. */
  public static MapperException reading(Throwable failure, long offset) {
    rethrowIfError(failure);
    if (failure instanceof Input.StreamFailure broken) {
      throw broken;
    }
    return failure instanceof MapperException known
        ? known
        : new DecodeException(Excerpt.ofFailure(failure), offset, failure);
  }

  /** Lists the first few of the values that would have been right. */
  static String listOf(Collection<?> values) {
    return values.isEmpty()
        ? "none"
        : values.stream()
            .limit(MAX_LISTED)
            .map(Excerpt::of)
            .collect(joining(", ", "", values.size() > MAX_LISTED ? ", ..." : ""));
  }
}
