package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.value.UnsignedLong;
import org.jspecify.annotations.Nullable;

/** The remedy for a common mistake: reading a whole message as if it were just its body. */
final class SectionHint {
  static final String REMEDY = "that is a section of a message, which MessageMapper reads";

  private static final long HEADER = 0x70;
  private static final long FOOTER = 0x78;

  private SectionHint() {}

  /** Returns whether a descriptor is the code of a section (Part 3, 3.2). */
  static boolean appliesTo(@Nullable Object descriptor) {
    return descriptor instanceof UnsignedLong code
        && code.longValue() >= HEADER
        && code.longValue() <= FOOTER;
  }
}
