/** Text files that users bring, and faults in them. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.text;

import org.jspecify.annotations.NullMarked;
