/** Shows what is inside values, messages and connections. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.dump;

import org.jspecify.annotations.NullMarked;
