package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.internal.text.Excerpt;

/**
 * Turns whatever users' constructors, accessors, collections and codecs throw into our own
 * exceptions.
 */
public final class Failures {
  private Failures() {}

  public static MapperException writing(Exception failure) {
    return failure instanceof MapperException known
        ? known
        : new EncodeException(Excerpt.ofFailure(failure), failure);
  }

  /** Returns the error for an object whose class is not among those that a type can be. */
  public static EncodeException unknownSubtype(Object value, JavaType base) {
    return new EncodeException(
        JavaType.of(Subtypes.mappedClassOf(value.getClass()))
            + " is not a known subtype of "
            + base
            + "; register it, or list it in @AmqpSubtypes");
  }

  /** A format that writes the size first would be left with a wrong one. */
  static EncodeException resized() {
    return new EncodeException("The collection changed size while it was being written");
  }

  /** Returns the error for bytes that follow the one value that was asked for. */
  public static DecodeException leftOver(long count, long offset) {
    return new DecodeException(
        count + (count == 1 ? " byte is" : " bytes are") + " left after the value", offset);
  }

  /** Returns the error for a failure while a collection or map was being filled. */
  static MapperException filling(Object container, RuntimeException failure, long offset) {
    return failure instanceof NullPointerException
        ? new DecodeException(
            container.getClass().getSimpleName() + " cannot hold null", offset, failure)
        : reading(failure, offset);
  }

  /** Returns the error for a failed read; a failure of the stream itself is thrown as it is. */
  public static MapperException reading(Exception failure, long offset) {
    if (failure instanceof Input.StreamFailure broken) {
      throw broken;
    }
    return failure instanceof MapperException known
        ? known
        : new DecodeException(Excerpt.ofFailure(failure), offset, failure);
  }
}
