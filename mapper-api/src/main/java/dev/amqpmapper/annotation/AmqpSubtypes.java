package dev.amqpmapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lists the subtypes of an interface or class that is not sealed. A value is matched to one by its
 * descriptor, or by its type on the wire if it has none.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AmqpSubtypes {
  /** The subtypes. */
  Class<?>[] value();
}
