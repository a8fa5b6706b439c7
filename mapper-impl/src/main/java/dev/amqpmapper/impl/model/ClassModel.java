package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.error.ModelException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a format needs to know of a record or class, read once and checked. It knows no wire
 * format.
 *
 * @param type the class, with its type arguments
 * @param properties the mapped fields, by position
 * @param unknownFields the field that keeps what the class does not know, if it has one
 * @param creator how to make an object
 * @param beforeWrite hooks that take the object, superclass first
 * @param afterRead hooks that take the object, superclass first
 * @param models the settings that it was read with
 */
public record ClassModel(
    JavaType type,
    List<Property> properties,
    @Nullable Property unknownFields,
    Creator creator,
    List<MethodHandle> beforeWrite,
    List<MethodHandle> afterRead,
    Models models) {

  /** Returns the name of a field that a subclass adds to a class, or null if it adds none. */
  public static @Nullable String addedField(Class<?> subclass, Class<?> base) {
    for (Class<?> type = subclass; type != base; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (holdsState(field)) {
          return field.getName();
        }
      }
    }
    return null;
  }

  static boolean holdsState(Field field) {
    return Fields.isInstanceField(field)
        && !Modifier.isTransient(field.getModifiers())
        && !field.isAnnotationPresent(AmqpIgnore.class);
  }

  /** Returns the properties in some order, and after them the one for unknown fields. */
  public List<Property> withUnknownFields(List<Property> known) {
    List<Property> all = new ArrayList<>(known);
    if (unknownFields != null) {
      all.add(unknownFields);
    }
    return all;
  }

  /** Returns the calls that make an object from one value for each of the properties. */
  public Assembly assembly(List<Property> order) {
    return new Planner(this, creator, order).plan();
  }

  /** Returns what to add to the error for values that the creator refused; most often nothing. */
  public String advice() {
    return Languages.lacksModule(type.raw())
        ? "; for Kotlin's defaults and nullability, add the dependency " + Languages.MODULE
        : "";
  }

  /** Returns whether the nulls at the end of a list of the fields may be left out. */
  public boolean mayDropNulls() {
    for (Property property : properties) {
      if (property.initial() == Property.Initial.UNLESS_NULL_IS_SENT) {
        return false;
      }
    }
    return true;
  }

  /** Returns the one field of a restricted type, or throws {@link ModelException}. */
  public Property restrictedField() {
    if (properties.size() != 1 || unknownFields != null) {
      throw new ModelException(
          type.raw().getSimpleName(),
          "it is a restricted type, which has exactly one field",
          "Give it one, or make it an @AmqpComposite");
    }
    return properties.get(0);
  }

  /**
   * Returns the error for a restricted type whose field leads back to it through only such types.
   */
  public static ModelException restrictionOfItself(Class<?> type) {
    return new ModelException(
        type.getSimpleName(),
        "it is a restriction of itself",
        "Put a composite or a collection in between");
  }

  /** Returns whether some position before the last has no field. */
  public boolean hasGaps() {
    return !properties.isEmpty()
        && properties.get(properties.size() - 1).position() >= properties.size();
  }
}
