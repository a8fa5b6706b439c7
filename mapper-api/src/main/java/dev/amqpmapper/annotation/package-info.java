/** The annotations that say how a class is mapped. */
@NullMarked
package dev.amqpmapper.annotation;

import org.jspecify.annotations.NullMarked;
