package dev.amqpmapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a record or class to an AMQP composite: its fields in order, after a descriptor.
 *
 * <pre>{@code
 * @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
 * record Book(@AmqpField(mandatory = true) String title, String isbn) {}
 * }</pre>
 *
 * <p>The fields are a record's components, or the non-static, non-transient fields of a class,
 * superclass first. With neither a descriptor nor a code, the value is a bare list or map. The
 * annotation is not inherited.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AmqpComposite {
  /** The symbolic descriptor, such as {@code example:book:list}; by default none. */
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

  /** Whether the fields go by position or by name. */
  Encoding encoding() default Encoding.LIST;

  /** How the fields of a composite are laid out. */
  enum Encoding {
    /** A list of the fields by position, as the specification defines. */
    LIST,
    /**
     * A map of the fields by name. The keys are symbols in a described map, and strings in a bare
     * one.
     */
    MAP
  }
}
