/** The exceptions, all unchecked, that every format throws. */
@NullMarked
package dev.amqpmapper.error;

import org.jspecify.annotations.NullMarked;
