/** Twisted's Asynchronous Messaging Protocol. Start at {@link dev.amqpmapper.amp.AmpMapper}. */
@NullMarked
package dev.amqpmapper.amp;

import org.jspecify.annotations.NullMarked;
