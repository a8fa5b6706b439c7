package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a codec is wanted for: the key of a mapper's cache.
 *
 * @param type the Java type
 * @param wireType the type that a field asks for, or null to infer it
 * @param requires the archetypes of which values must provide one; empty for no constraint
 * @param exact whether the codec is for just this class, and not for its subtypes
 */
record Request(JavaType type, @Nullable AmqpType wireType, List<String> requires, boolean exact) {
  static Request of(JavaType type) {
    return new Request(type, null, List.of(), false);
  }

  /** Returns the request for the value of a field, or for the content of an optional one. */
  static Request of(Property property) {
    AmqpField field = property.annotation(AmqpField.class);
    Request request = of(Optionals.contentOf(property.type()));
    return field == null
        ? request
        : new Request(
            request.type,
            field.type() == AmqpType.NULL ? null : field.type(),
            List.of(field.requires()),
            false);
  }

  Request exactly() {
    return new Request(type, wireType, requires, true);
  }

  Request with(JavaType other) {
    return new Request(other, wireType, requires, false);
  }

  Request as(@Nullable AmqpType other) {
    return new Request(type, other, requires, exact);
  }

  // Written out: a record's own methods are linked at first use, which slows the start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Request that
        && type.equals(that.type)
        && wireType == that.wireType
        && requires.equals(that.requires)
        && exact == that.exact;
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, wireType, requires, exact);
  }
}
