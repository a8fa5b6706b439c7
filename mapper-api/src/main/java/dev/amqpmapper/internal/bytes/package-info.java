/** Byte-level helpers that the formats share. Not public API. */
@NullMarked
package dev.amqpmapper.internal.bytes;

import org.jspecify.annotations.NullMarked;
