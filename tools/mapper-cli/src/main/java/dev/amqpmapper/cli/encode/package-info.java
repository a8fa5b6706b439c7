/** Turns the JSON of a dump back into bytes. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.encode;

import org.jspecify.annotations.NullMarked;
