package dev.amqpmapper.cli;

import java.util.Locale;

/** The values of {@code --format}. */
enum WireFormat {
  AMQP,
  MSGPACK,
  AMP,
  DBUS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
