package dev.amqpmapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives an enum constant its value on the wire. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface AmqpChoice {
  /**
   * The value, as text of the enum's {@linkplain AmqpRestricted#source source} type: {@code
   * "link-detach"}, {@code "2"}, {@code "0x10"} or {@code "true"}. By default the constant's name.
   */
  String[] value() default {};

  /**
   * Other values that read as this constant, such as the one it had before, in the form of {@link
   * #value}. They are never written.
   */
  String[] aliases() default {};

  /** The name of the choice in the XML notation, which a default may refer to. */
  String name() default "";

  /**
   * Whether an unknown value reads as this constant, and is thereby lost, instead of being an
   * error.
   */
  boolean fallback() default false;
}
