package dev.amqpmapper.impl.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What makes the objects of a class: a constructor or factory, and the builder's methods if what
 * that gives is a builder.
 *
 * @param start the constructor, the static factory, or the static field of a singleton
 * @param parameters the field that each of its parameters stands for, which may be an ignored one
 * @param setters the builder's method or field for each further field
 * @param build the builder's last method; null if there is no builder
 * @param optional the fields that it has values of its own for
 * @param defaults stands in for the constructor when an argument is {@link Missing}
 * @param trusted whether it is known to give each field the value that it gets
 */
public record Creator(
    Member start,
    List<Field> parameters,
    Map<Field, Member> setters,
    @Nullable Method build,
    Set<Field> optional,
    @Nullable Call defaults,
    boolean trusted) {

  /** A constructor that takes its arguments boxed. */
  @FunctionalInterface
  public interface Call {
    Object with(@Nullable Object[] arguments) throws Throwable;
  }

  static Creator of(Executable executable, List<Field> parameters, boolean trusted) {
    return new Creator(executable, parameters, Map.of(), null, Set.of(), null, trusted);
  }

  boolean takes(Field field) {
    return parameters.contains(field) || setters.containsKey(field);
  }

  /** Returns whether it gives one object every time, which reading must then never change. */
  boolean isSingleton() {
    return start instanceof Field;
  }

  /** Returns whether a field can be set on what it has made. */
  boolean allowsSetting(Field field) {
    return !Fields.isFinal(field) && !isSingleton();
  }
}
