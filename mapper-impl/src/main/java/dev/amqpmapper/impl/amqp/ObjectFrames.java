package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * What a class does with a value that has another descriptor or layout than its own. A class with
 * no descriptor reads a described map, whose keys say what its values mean. Anything else is an
 * error that says which annotation would read it.
 */
final class ObjectFrames {
  private ObjectFrames() {}

  /** Reads the next value if it is a described map for a class with no descriptor; else null. */
  static @Nullable Object readOther(
      AmqpReader in, @Nullable Mark mark, AmqpType layout, Codec<AmqpWriter, AmqpReader> whole) {
    if (mark != null || in.peek() != AmqpType.DESCRIBED) {
      return null;
    }
    long offset = in.offset();
    Object descriptor = in.beginDescribed();
    AmqpType found = in.peek();
    if (found != AmqpType.MAP || layout != AmqpType.MAP || in.isStrict()) {
      throw new DecodeException(
          "Expected %s but found %s with descriptor %s; %s"
              .formatted(
                  layout,
                  found,
                  Descriptor.describe(descriptor),
                  Mismatches.remedy(descriptor, found)),
          offset);
    }
    Object value = whole.read(in);
    in.endDescribed();
    return value;
  }

  /** Adds the remedy to the error for what follows the right descriptor, if that is a map. */
  static DecodeException withRemedy(DecodeException failure) {
    return failure.reason().equals("Expected list but found map")
        ? new DecodeException(
            failure.reason() + "; encoding = MAP in @AmqpComposite would read it", failure.offset())
        : failure;
  }
}
