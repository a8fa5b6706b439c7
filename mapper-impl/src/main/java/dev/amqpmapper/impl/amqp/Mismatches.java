package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The errors for a value of the wrong type that a setting or an annotation would read. */
final class Mismatches {
  // The descriptors of a message's sections (Part 3, 3.2).
  private static final long FIRST_SECTION = 0x70;
  private static final List<String> SECTIONS =
      List.of(
          "amqp:header:list",
          "amqp:delivery-annotations:map",
          "amqp:message-annotations:map",
          "amqp:properties:list",
          "amqp:application-properties:map",
          "amqp:data:binary",
          "amqp:amqp-sequence:list",
          "amqp:amqp-value:*",
          "amqp:footer:map");

  private Mismatches() {}

  /** Returns the error for the described value that comes next. */
  static DecodeException described(AmqpReader in, AmqpType expected) {
    long offset = in.offset();
    String found = AmqpType.DESCRIBED.toString();
    try {
      Object descriptor = in.peekDescriptor();
      found = "descriptor " + Descriptor.describe(descriptor);
      AmqpReader inside = in.fork();
      inside.beginDescribed();
      found += "; " + remedy(descriptor, inside.peek());
    } catch (DecodeException broken) {
      // The value is broken too, so the error names as much of it as could be read.
    }
    return new DecodeException("Expected " + expected + " but found " + found, offset);
  }

  /** Says what would read a value of some type behind a descriptor. */
  static String remedy(@Nullable Object descriptor, AmqpType found) {
    Class<?> azure = AzureTypes.classOf(descriptor);
    if (azure != null) {
      return "azureTypes(true) reads it as " + azure.getSimpleName();
    } else if (isOfSection(descriptor)) {
      return "that is a section of a message, which MessageMapper reads";
    }
    String member;
    if (descriptor instanceof UnsignedLong code) {
      member = "code = 0x" + Long.toHexString(code.longValue()) + "L";
    } else if (descriptor instanceof Symbol) {
      member = "descriptor = " + Excerpt.of(descriptor.toString());
    } else {
      return "a field of type Described would read it";
    }
    return switch (found) {
      case LIST -> "a class with @AmqpComposite(" + member + ") would read it";
      case MAP -> "a class with @AmqpComposite(" + member + ", encoding = MAP) would read it";
      default -> "a class with @AmqpRestricted(" + member + ") would read it";
    };
  }

  private static boolean isOfSection(@Nullable Object descriptor) {
    return descriptor instanceof UnsignedLong code
        ? Long.compareUnsigned(code.longValue() - FIRST_SECTION, SECTIONS.size()) < 0
        : descriptor instanceof Symbol && SECTIONS.contains(descriptor.toString());
  }

  static DecodeException timestampForLong(AmqpReader in) {
    return new DecodeException(
        "Expected long but found timestamp; @AmqpField(type = TIMESTAMP) reads it as milliseconds",
        in.offset());
  }
}
