package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mapped field of a class.
 *
 * @param field the Java field, which carries the annotations
 * @param name the name on the wire
 * @param type the type, with the class's type variables resolved
 * @param position the position on the wire; positions may have gaps
 * @param mandatory whether null is an error
 * @param defaultText the default as written in the annotation; empty for none
 * @param getter takes an object and returns the value
 * @param setter takes an object and the value; null when the creator takes the value
 */
public record Property(
    Field field,
    String name,
    JavaType type,
    int position,
    boolean mandatory,
    List<String> defaultText,
    MethodHandle getter,
    @Nullable MethodHandle setter) {

  /** Returns the name in Java, which is what paths and errors use. */
  public String javaName() {
    return field.getName();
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
    return field.getAnnotation(annotationType);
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
