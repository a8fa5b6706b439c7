/**
 * Tells whether the types of one contract read what those of another write. {@link
 * dev.amqpmapper.notation.check.Report} is the way in. Not part of the API.
 */
@NullMarked
package dev.amqpmapper.notation.check;

import org.jspecify.annotations.NullMarked;
