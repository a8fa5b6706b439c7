package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The footer section: what can only be known after the body, such as a hash or a signature.
 *
 * @param entries the annotations; each key is a {@link Symbol} or an {@link UnsignedLong}
 */
@AmqpRestricted(
    source = AmqpType.MAP,
    descriptor = "amqp:footer:map",
    code = 0x78,
    provides = "section")
public record Footer(Map<Object, @Nullable Object> entries) implements Section {
  static final Footer EMPTY = new Footer(Map.of());

  /**
   * Copies the entries in order, turning {@code String} keys into symbols and integers into ulongs.
   *
   * @throws IllegalArgumentException if a key is of another type, is negative, is not ASCII, or
   *     occurs in both forms
   */
  public Footer {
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
  public Footer with(String name, @Nullable Object value) {
    return new Footer(AnnotationMap.with(entries, name, value));
  }
}
