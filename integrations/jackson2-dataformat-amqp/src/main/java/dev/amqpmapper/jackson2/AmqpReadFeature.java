package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.FormatFeature;

/** The switches of an {@link AmqpParser}. All are off in a new {@link AmqpFactory}. */
public enum AmqpReadFeature implements FormatFeature {
  /**
   * Refuses the forms that break the specification but that deployed peers send: a symbol that is
   * not ASCII, and an empty array with no element constructor.
   */
  STRICT,

  /**
   * Gives a timestamp as an embedded {@link java.time.Instant}, so that it keeps its type in a tree
   * or an untyped value. Otherwise it is ISO 8601 text, which is all that Jackson's stock
   * deserializers can bind. An {@link AmqpObjectMapper} turns this on.
   */
  EMBEDDED_TIMESTAMPS;

  static final int DEFAULTS = 0;

  @Override
  public boolean enabledByDefault() {
    return enabledIn(DEFAULTS);
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // Jackson keeps features as the bits of an int.
  public int getMask() {
    return 1 << ordinal();
  }

  @Override
  public boolean enabledIn(int flags) {
    return (flags & getMask()) != 0;
  }

  int setIn(int flags, boolean state) {
    return state ? flags | getMask() : flags & ~getMask();
  }
}
