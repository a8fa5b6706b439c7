package dev.amqpmapper.annotation;

import dev.amqpmapper.value.AmqpType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Refines how a field or record component is mapped. Fields without it are mapped too. On an
 * accessor, such as {@code title()} or {@code getTitle()}, it stands for the field of that name.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface AmqpField {
  /** Whether null, or for a {@link #multiple} field no values, is an error on write and on read. */
  boolean mandatory() default false;

  /**
   * Whether a collection or array is a field of multiple values. It is written as null for none and
   * otherwise as an array; null, one bare value or an array is read, and none reads as empty.
   */
  boolean multiple() default false;

  /**
   * The type on the wire, such as {@code UINT} for a {@code long} or {@code SYMBOL} for a {@code
   * String}. For a collection or array it is the elements' type, and for a map the values'; {@code
   * LIST} or {@code ARRAY} picks the form of the innermost collection. By default it is inferred.
   */
  AmqpType type() default AmqpType.NULL;

  /** The name on the wire, where fields go by name; by default the Java name. */
  String name() default "";

  /** Other names that read as this field, such as the one it had before. They are never written. */
  String[] aliases() default {};

  /**
   * The position, from 0. Give it on all of a class's fields or on none; a gap is written as null.
   */
  int index() default -1;

  /**
   * What the field reads as when it is null or absent, as text: {@code "4"}, {@code "true"}, or the
   * name or value of a choice. Only a collection or array may have more than one.
   */
  String[] defaultValue() default {};

  /** Archetypes of which the value's type must provide at least one. */
  String[] requires() default {};
}
