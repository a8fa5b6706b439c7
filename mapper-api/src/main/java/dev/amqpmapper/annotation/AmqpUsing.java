package dev.amqpmapper.annotation;

import dev.amqpmapper.AmqpCodec;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a field, or every use of a class, a codec of its own. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface AmqpUsing {
  /**
   * The codec, which needs a constructor with no parameters. For an {@code Optional}, it is the
   * content's.
   */
  Class<? extends AmqpCodec<?>> value();
}
