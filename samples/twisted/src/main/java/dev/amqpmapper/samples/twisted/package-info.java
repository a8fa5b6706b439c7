/** Calls a Twisted AMP server. */
@NullMarked
package dev.amqpmapper.samples.twisted;

import org.jspecify.annotations.NullMarked;
