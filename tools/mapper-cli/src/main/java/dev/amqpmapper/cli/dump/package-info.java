/** Shows what is inside AMQP bytes. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.dump;

import org.jspecify.annotations.NullMarked;
