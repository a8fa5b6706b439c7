package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/** The errors for a scalar of the wrong type that a setting or an annotation would read. */
final class Mismatches {
  private Mismatches() {}

  /** Returns the error for the described value that comes next. */
  static DecodeException described(AmqpReader in, AmqpType expected) {
    long offset = in.offset();
    String start = "Expected " + expected + " but found ";
    Object descriptor;
    try {
      descriptor = in.peekDescriptor();
    } catch (DecodeException e) {
      return new DecodeException(start + AmqpType.DESCRIBED, offset);
    }
    return new DecodeException(
        start + "descriptor " + Descriptor.describe(descriptor) + "; " + remedy(descriptor),
        offset);
  }

  private static String remedy(@Nullable Object descriptor) {
    if (SectionHint.appliesTo(descriptor)) {
      return SectionHint.REMEDY;
    }
    Class<?> azure = AzureTypes.classOf(descriptor);
    return azure != null
        ? "azureTypes(true) reads it as " + azure.getSimpleName()
        : "a class with that descriptor in @AmqpRestricted or @AmqpComposite reads it";
  }

  static DecodeException timestampForLong(AmqpReader in) {
    return new DecodeException(
        "Expected long but found timestamp; @AmqpField(type = TIMESTAMP) reads it as milliseconds",
        in.offset());
  }
}
