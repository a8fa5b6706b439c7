package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The delivery-annotations section: settings for the next hop only.
 *
 * @param entries the annotations; each key is a {@link Symbol} or an {@link UnsignedLong}
 */
@AmqpRestricted(
    source = AmqpType.MAP,
    descriptor = "amqp:delivery-annotations:map",
    code = 0x71,
    provides = "section")
public record DeliveryAnnotations(Map<Object, @Nullable Object> entries) implements Section {
  static final DeliveryAnnotations EMPTY = new DeliveryAnnotations(Map.of());

  /**
   * Copies the entries in order, turning {@code String} keys into symbols and integers into ulongs.
   *
   * @throws IllegalArgumentException if a key is of another type, is negative, is not ASCII, or
   *     occurs in both forms
   */
  public DeliveryAnnotations {
    entries = AnnotationMap.copyOf(entries);
  }

  /**
   * Returns the value of the symbol with this name, or null if there is none.
   *
   * @throws IllegalArgumentException if the name is not ASCII
   */
  public @Nullable Object get(String name) {
    return entries.get(Symbol.of(name));
  }

  /**
   * Returns these entries with one added or replaced.
   *
   * @throws IllegalArgumentException if the name is not ASCII
   */
  public DeliveryAnnotations with(String name, @Nullable Object value) {
    return new DeliveryAnnotations(AnnotationMap.with(entries, name, value));
  }
}
