package dev.amqpmapper.impl.binding;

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
 * @param hint the wire type that a field asks for, or null to infer it
 * @param requires the archetypes of which values must provide one; empty for no constraint
 * @param exact whether the codec is for just this class, and not for its subtypes
 */
public record Request(
    JavaType type, @Nullable AmqpType hint, List<String> requires, boolean exact) {
  /** Null is the business of what holds a value, so one codec serves with and without it. */
  public Request {
    type = type.nullable();
  }

  public static Request of(JavaType type) {
    return new Request(type, null, List.of(), false);
  }

  /** Returns the request for the value of a field, or for the content of an optional one. */
  public static Request of(Property property) {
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

  public Request exactly() {
    return new Request(type, hint, requires, true);
  }

  public Request with(JavaType other) {
    return new Request(other, hint, requires, false);
  }

  public Request as(@Nullable AmqpType other) {
    return new Request(type, other, requires, exact);
  }

  // Written out: a record's own methods are linked at first use, which slows the start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Request that
        && type.equals(that.type)
        && hint == that.hint
        && requires.equals(that.requires)
        && exact == that.exact;
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, hint, requires, exact);
  }
}
