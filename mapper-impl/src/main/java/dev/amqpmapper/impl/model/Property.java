package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One mapped field of a class.
 *
 * @param field the Java field
 * @param annotations its annotations by their types, with those of its accessor and of mix-ins
 * @param name the name on the wire
 * @param type the type, with the class's type variables resolved
 * @param position the position on the wire; positions may have gaps
 * @param mandatory whether null is an error
 * @param defaultText the default as written in the annotation; empty for none
 * @param initial when it keeps the value that its class gives it
 * @param getter takes an object and returns the value
 * @param unbox turns a value into what the field holds, where another language has them differ
 */
public record Property(
    Field field,
    Map<Class<?>, Annotation> annotations,
    String name,
    JavaType type,
    int position,
    boolean mandatory,
    List<String> defaultText,
    Initial initial,
    MethodHandle getter,
    @Nullable MethodHandle unbox) {

  /** When a field keeps the value that its class gives it. */
  public enum Initial {
    NEVER,
    /** When the bytes do not have it. A null that is written may be left out, and count as that. */
    IF_ABSENT,
    /** The same, but a null must come back as null, and so is never left out. */
    UNLESS_NULL_IS_SENT,
    /** When the bytes do not have it, or have null. */
    IF_NULL
  }

  /** Returns the name in Java, which is what paths and errors use. */
  public String javaName() {
    return field.getName();
  }

  /** Returns the other names that are read as this field. */
  public List<String> aliases() {
    AmqpField annotation = annotation(AmqpField.class);
    return annotation == null ? List.of() : List.of(annotation.aliases());
  }

  /** Returns whether this is a field of multiple values, for which null and empty are the same. */
  public boolean multiple() {
    AmqpField annotation = annotation(AmqpField.class);
    return annotation != null && annotation.multiple();
  }

  /**
   * Returns one of the field's annotations, for a format to read the members that only it knows.
   */
  public <A extends Annotation> @Nullable A annotation(Class<A> annotationType) {
    return annotationType.cast(annotations.get(annotationType));
  }

  /** Returns the error for a mistake in this field. */
  public ModelException mistake(String problem, String fix) {
    return new ModelException(toString(), problem, fix);
  }

  static String nameOf(Member member) {
    return member.getDeclaringClass().getSimpleName() + "." + member.getName();
  }

  /** Returns the class and field, such as {@code Book.title}. */
  @Override
  public String toString() {
    return nameOf(field);
  }
}
