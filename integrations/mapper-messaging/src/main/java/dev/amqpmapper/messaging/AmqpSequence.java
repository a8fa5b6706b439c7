package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An amqp-sequence section: a body of any number of values, or a part of one.
 *
 * @param <T> the type of the elements
 * @param elements the values
 */
@AmqpRestricted(
    source = AmqpType.LIST,
    descriptor = "amqp:amqp-sequence:list",
    code = 0x76,
    provides = "section")
public record AmqpSequence<T extends @Nullable Object>(List<T> elements) implements Section {
  /** Copies the elements, which may include null. */
  public AmqpSequence {
    elements = Collections.unmodifiableList(new ArrayList<>(requireNonNull(elements, "elements")));
  }
}
