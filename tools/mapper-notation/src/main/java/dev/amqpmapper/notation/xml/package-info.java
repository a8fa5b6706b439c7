/** Reads and writes the notation's XML. Not part of the API. */
@NullMarked
package dev.amqpmapper.notation.xml;

import org.jspecify.annotations.NullMarked;
