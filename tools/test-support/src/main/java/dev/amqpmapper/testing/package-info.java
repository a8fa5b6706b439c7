/** Helpers that the tests of several modules share. Not published. */
@NullMarked
package dev.amqpmapper.testing;

import org.jspecify.annotations.NullMarked;
