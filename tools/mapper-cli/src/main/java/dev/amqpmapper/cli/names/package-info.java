/** Names for the types, fields and choices of AMQP values. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.names;

import org.jspecify.annotations.NullMarked;
