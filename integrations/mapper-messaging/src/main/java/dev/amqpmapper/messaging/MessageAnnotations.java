package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The message-annotations section: settings for the infrastructure, which travel all the way.
 *
 * @param entries the annotations; each key is a {@link Symbol} or an {@link UnsignedLong}
 */
@AmqpRestricted(
    source = AmqpType.MAP,
    descriptor = "amqp:message-annotations:map",
    code = 0x72,
    provides = "section")
public record MessageAnnotations(Map<Object, @Nullable Object> entries) implements Section {
  static final MessageAnnotations EMPTY = new MessageAnnotations(Map.of());

  /**
   * Copies the entries in order, turning {@code String} keys into symbols and integers into ulongs.
   *
   * @throws IllegalArgumentException if a key is of another type, is negative, is not ASCII, or
   *     occurs in both forms
   */
  public MessageAnnotations {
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
  public MessageAnnotations with(String name, @Nullable Object value) {
    return new MessageAnnotations(AnnotationMap.with(entries, name, value));
  }
}
