/** The text of error messages. Not public API. */
@NullMarked
package dev.amqpmapper.internal.text;

import org.jspecify.annotations.NullMarked;
