/** Collections that are safe to fill from the wire. Not public API. */
@NullMarked
package dev.amqpmapper.internal.collect;

import org.jspecify.annotations.NullMarked;
