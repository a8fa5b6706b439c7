package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.ModelException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the classes of another language than Java mean, where their class files alone would mislead.
 * One is found by {@link java.util.ServiceLoader}, and serves every format.
 */
public interface Language {
  /** Returns how a type travels as another, or null if it does not. */
  @Nullable Conversion conversionOf(JavaType type, Access access);

  /** Returns the direct subclasses of a sealed class. */
  List<Class<?>> subclassesOf(Class<?> type);

  /**
   * Returns what it knows of the fields of a class and its superclasses, or throws {@link
   * ModelException} for one that is {@code mapped} and cannot be kept.
   */
  Map<Field, Member> membersOf(JavaType type, Predicate<Field> mapped, Access access);

  /** Returns how to make objects that have these fields, or null for Java's rules to decide. */
  @Nullable Creator creatorOf(Class<?> type, List<Field> fields, Access access);

  /**
   * One field.
   *
   * @param type the type as the language sees it
   * @param isState false for a field that only caches what the others hold
   * @param hasDefault whether the class has a value other than null for it when it gets none
   * @param box turns the field's value into one of that type, if the two differ
   * @param unbox turns it back
   */
  record Member(
      JavaType type,
      boolean isState,
      boolean hasDefault,
      @Nullable MethodHandle box,
      @Nullable MethodHandle unbox) {}
}
