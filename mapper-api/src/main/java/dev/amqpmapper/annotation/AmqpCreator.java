package dev.amqpmapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Picks the constructor or static factory that makes objects when reading. Fields that it does not
 * take are set afterwards, and so must not be final.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface AmqpCreator {
  /**
   * The Java name of the field for each parameter. By default parameters are matched by type, and
   * among fields of one type by the field they are assigned to, by name, or else by order.
   */
  String[] value() default {};
}
