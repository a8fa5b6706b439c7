package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Output;

/** The generated code that writes one type. */
public abstract class DirectWriter {
  /** Declines everything, for a type that has no direct form. */
  static final DirectWriter NONE = new DirectWriter() {};

  protected DirectWriter() {}

  /** Writes a value that is not null, and returns the position after it, or declines. */
  public int write(Output out, int at, Object value, int depth) {
    return Steps.DECLINED;
  }

  /**
   * Writes just the fields of an object, at the depth inside its frame, or declines. It returns the
   * position after them in the low half, and in the high half how many nulls they end with.
   */
  public long writeFields(Output out, int at, Object value, int depth) {
    return Steps.DECLINED;
  }
}
