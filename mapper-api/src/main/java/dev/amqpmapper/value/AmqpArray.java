package dev.amqpmapper.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An AMQP {@code array}: values of one type, which is kept even when there are none. When the
 * elements are described, their descriptors stand once, here, as they do on the wire.
 */
public final class AmqpArray {
  private final AmqpType elementType;

  // Wrapped only on the way out: each wrapper would cost a frame at every level of a nested array.
  private final List<@Nullable Object> descriptors;
  private final List<@Nullable Object> elements;

  private AmqpArray(AmqpType elementType, List<?> descriptors, List<?> elements) {
    this.elementType = elementType;
    this.descriptors = copyOf(descriptors);
    this.elements = copyOf(elements);
  }

  /** Returns an array of undescribed elements; see {@link #of(AmqpType, List, List)}. */
  public static AmqpArray of(AmqpType elementType, List<?> elements) {
    return of(elementType, List.of(), elements);
  }

  /**
   * Returns an array whose elements share the descriptors, outermost first. The elements are given
   * without them, each as the class that {@link AmqpType} names for the type. Where there are
   * descriptors, they may instead be objects of the mapped class that has those descriptors.
   *
   * @throws IllegalArgumentException if an element has another type
   */
  public static AmqpArray of(AmqpType elementType, List<?> descriptors, List<?> elements) {
    if (elementType == AmqpType.DESCRIBED) {
      throw new IllegalArgumentException(
          "Give the descriptors, and the type of the values they describe");
    }
    var array = new AmqpArray(elementType, descriptors, elements);
    for (Object element : array.elements) {
      AmqpType type = AmqpType.of(element);
      if (type == null ? descriptors.isEmpty() : type != elementType) {
        String found =
            type == null ? requireNonNull(element).getClass().getName() : type.toString();
        throw new IllegalArgumentException("An array of " + elementType + " cannot hold " + found);
      }
    }
    return array;
  }

  private static List<@Nullable Object> copyOf(List<?> values) {
    return values.isEmpty() ? Collections.emptyList() : new ArrayList<>(values);
  }

  /** Returns the primitive type of the elements, beneath any descriptors. */
  public AmqpType elementType() {
    return elementType;
  }

  /** Returns the descriptors that every element has, outermost first; usually none. */
  public List<@Nullable Object> descriptors() {
    return Collections.unmodifiableList(descriptors);
  }

  /** Returns the elements, without their descriptors. */
  public List<@Nullable Object> elements() {
    return Collections.unmodifiableList(elements);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AmqpArray that
        && elementType == that.elementType
        && descriptors.equals(that.descriptors)
        && elements.equals(that.elements);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * elementType.name().hashCode() + descriptors.hashCode()) + elements.hashCode();
  }

  /** Returns text such as {@code int[1, 2]}, after any descriptors. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    for (Object descriptor : descriptors) {
      text.append('@').append(descriptor).append(' ');
    }
    return text.append(elementType).append(elements.toString()).toString();
  }
}
