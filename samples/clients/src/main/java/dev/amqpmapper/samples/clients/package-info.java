/** A short recipe for each of the common Java clients, to copy into your own program. */
@NullMarked
package dev.amqpmapper.samples.clients;

import org.jspecify.annotations.NullMarked;
