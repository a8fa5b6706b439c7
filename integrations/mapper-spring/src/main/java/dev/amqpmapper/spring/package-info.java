/**
 * Message converters for Spring, and advices for the listeners of spring-amqp-client. Start at
 * {@link dev.amqpmapper.spring.AmqpMapperMessageConverter}. Nothing here registers itself.
 */
@NullMarked
package dev.amqpmapper.spring;

import org.jspecify.annotations.NullMarked;
