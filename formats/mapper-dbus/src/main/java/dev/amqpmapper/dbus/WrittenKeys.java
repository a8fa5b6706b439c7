package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.Binary;
import java.util.HashSet;
import java.util.Set;

/**
 * The keys of one dict as bytes. Keys that differ in Java, such as 1 and 1L, may not on the wire.
 */
final class WrittenKeys {
  private final Set<Binary> seen = new HashSet<>();

  /** Notes the key that was just written from an index on, and refuses one that is not new. */
  void add(DBusWriter out, int start) {
    if (!seen.add(Binary.of(out.bytes(), start, out.size() - start))) {
      throw new EncodeException("Duplicate map key");
    }
  }
}
