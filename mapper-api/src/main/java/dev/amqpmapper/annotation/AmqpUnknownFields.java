package dev.amqpmapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the field that keeps what a newer peer sent and this class does not know, so that it is
 * written back. Its type is {@code List<Object>} where fields go by position, and {@code
 * Map<Object, Object>} where they go by name. It reads as an unmodifiable collection of plain
 * values.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface AmqpUnknownFields {}
