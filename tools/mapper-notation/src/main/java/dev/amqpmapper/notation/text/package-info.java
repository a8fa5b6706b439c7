/** Text files that users bring, and faults in them. Not part of the API. */
@NullMarked
package dev.amqpmapper.notation.text;

import org.jspecify.annotations.NullMarked;
