/** Reads the values of each wire format as nodes. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.format;

import org.jspecify.annotations.NullMarked;
