/** The mapper, and the codecs that extend it. Start at {@link dev.amqpmapper.AmqpMapper}. */
@NullMarked
package dev.amqpmapper;

import org.jspecify.annotations.NullMarked;
