/** Writes the notation's types as Java sources. Not part of the API. */
@NullMarked
package dev.amqpmapper.notation.source;

import org.jspecify.annotations.NullMarked;
