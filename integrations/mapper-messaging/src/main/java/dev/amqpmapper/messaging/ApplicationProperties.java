package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.value.AmqpType;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The application-properties section: values that brokers can filter and route on. AMQP allows no
 * list, map or array among them, so {@link MessageMapper} reads those but does not write them.
 *
 * @param entries the properties
 */
@AmqpRestricted(
    source = AmqpType.MAP,
    descriptor = "amqp:application-properties:map",
    code = 0x74,
    provides = "section")
public record ApplicationProperties(Map<String, @Nullable Object> entries) implements Section {
  static final ApplicationProperties EMPTY = new ApplicationProperties(Map.of());

  /**
   * Copies the entries in order.
   *
   * @throws IllegalArgumentException if a key is null
   */
  public ApplicationProperties {
    // Proton-J can send null for the map.
    entries = OrderedMap.copyOf(entries == null ? Map.of() : entries);
    if (entries.containsKey(null)) {
      throw new IllegalArgumentException("An application property's key must not be null");
    }
  }

  /** Returns the properties, in order. */
  @Override
  public Map<String, @Nullable Object> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** Returns the same with no view in between, which makes it faster to go through. */
  OrderedMap<String, @Nullable Object> ownEntries() {
    return OrderedMap.copyOf(entries);
  }

  /** Returns the value of a property, or null if there is none. */
  public @Nullable Object get(String name) {
    return entries.get(name);
  }

  /** Returns these properties with one added or replaced. */
  @SuppressWarnings("NullAway") // It does not see that the map's type argument allows null.
  public ApplicationProperties with(String name, @Nullable Object value) {
    return new ApplicationProperties(ownEntries().with(name, value));
  }
}
