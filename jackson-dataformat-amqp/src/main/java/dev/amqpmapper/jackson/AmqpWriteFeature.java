package dev.amqpmapper.jackson;

import tools.jackson.core.FormatFeature;

/** The switches of an {@link AmqpGenerator}. All are off in a new {@link AmqpFactory}. */
public enum AmqpWriteFeature implements FormatFeature {
  /**
   * Writes a {@code BigDecimal} or {@code BigInteger} that no AMQP number holds exactly as a
   * string. Otherwise it is an error.
   */
  OVERSIZED_NUMBERS_AS_STRINGS,

  /** Writes property names as symbols instead of strings. A name beyond ASCII is then an error. */
  SYMBOL_KEYS,

  /**
   * Writes the keys of a {@code Map<Integer, ?>} or {@code Map<Long, ?>} as longs instead of
   * strings. An {@link AmqpObjectMapper} turns this on.
   */
  INTEGER_KEYS;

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
