package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Output;

/** The generated code that writes one type. */
public abstract class DirectWriter {
  /** Declines everything, for a type that has no direct form. */
  static final DirectWriter NONE = new DirectWriter() {};

  protected DirectWriter() {}

  /**
   * Writes a value that is not null, and returns the position after it, or declines. The code for
   * an object's fields alone takes the depth inside its frame, and sets {@link Output#nulls}.
   */
  public int write(Output out, int at, Object value, int depth) {
    return Steps.DECLINED;
  }
}
