package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.ModelException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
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
 */
public record ClassModel(
    JavaType type,
    List<Property> properties,
    @Nullable Property unknownFields,
    Creator creator,
    List<MethodHandle> beforeWrite,
    List<MethodHandle> afterRead) {

  /** Reads a class, or throws {@link ModelException} for the first mistake in it. */
  public static ClassModel of(JavaType type, Access access) {
    return new Introspector(type, access).read();
  }

  /** Returns the name of a field that a subclass adds to a class, or null if it adds none. */
  public static @Nullable String addedField(Class<?> subclass, Class<?> base) {
    for (Class<?> type = subclass; type != base; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (Introspector.isMapped(field)) {
          return field.getName();
        }
      }
    }
    return null;
  }

  /** Returns whether some position before the last has no field. */
  public boolean hasGaps() {
    return !properties.isEmpty()
        && properties.get(properties.size() - 1).position() >= properties.size();
  }
}
