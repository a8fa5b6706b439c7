package dev.amqpmapper.notation.check;

import java.util.Locale;

/** Which version must read the other's messages. */
public enum Mode {
  /** The new types read all that the old ones wrote. */
  BACKWARD,
  /** The old types read all that the new ones write. */
  FORWARD,
  /** Both. */
  FULL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
