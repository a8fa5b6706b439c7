package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Output;

/** The generated code that writes one type. This class itself declines everything. */
public class DirectWriter {

  protected DirectWriter() {}

  /**
   * Writes a value that is not null, and returns the position after it, or declines. The code for
   * an object's fields alone takes the depth inside its frame, and sets {@link Output#nulls}.
   */
  public int write(Output out, int at, Object value, int depth) {
    return Steps.DECLINED;
  }
}
