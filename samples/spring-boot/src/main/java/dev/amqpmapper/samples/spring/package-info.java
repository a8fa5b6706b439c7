/** A Spring Boot application with a client and an annotated listener. */
@NullMarked
package dev.amqpmapper.samples.spring;

import org.jspecify.annotations.NullMarked;
