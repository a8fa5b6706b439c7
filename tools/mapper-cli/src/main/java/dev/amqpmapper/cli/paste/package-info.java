/** Finds bytes in text. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.paste;

import org.jspecify.annotations.NullMarked;
