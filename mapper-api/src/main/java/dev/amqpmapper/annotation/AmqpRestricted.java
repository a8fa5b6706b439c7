package dev.amqpmapper.annotation;

import dev.amqpmapper.value.AmqpType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps an enum, or a type with one field, to an AMQP restricted type: the value of its source type,
 * after a descriptor if it has one.
 *
 * <pre>{@code
 * @AmqpRestricted(source = AmqpType.UINT)
 * record Seconds(long value) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AmqpRestricted {
  /** The type on the wire. By default it is that of the field, and {@code SYMBOL} for an enum. */
  AmqpType source() default AmqpType.NULL;

  /** The symbolic descriptor; by default none. */
  String descriptor() default "";

  /**
   * The numeric descriptor, given as one number whose 64 bits count as unsigned; by default none.
   */
  long[] code() default {};

  /** The name of the type in the XML notation; by default it follows from the class's name. */
  String name() default "";

  /**
   * The archetypes that this type provides, for fields that {@linkplain AmqpField#requires require}
   * them.
   */
  String[] provides() default {};
}
