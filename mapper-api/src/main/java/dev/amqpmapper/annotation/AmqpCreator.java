package dev.amqpmapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Picks the constructor or static factory that makes objects when reading. Fields that it does not
 * take are set afterwards, and so must not be final, unless they are collections or maps that can
 * be filled.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface AmqpCreator {
  /**
   * The Java name of the field for each parameter. By default a parameter stands for the field that
   * it is stored in, else the one of the same name, else the only one of its type that is left.
   */
  String[] value() default {};
}
