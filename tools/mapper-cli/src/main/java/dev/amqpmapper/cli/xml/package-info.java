/** Reads and writes the notation's XML. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.xml;

import org.jspecify.annotations.NullMarked;
