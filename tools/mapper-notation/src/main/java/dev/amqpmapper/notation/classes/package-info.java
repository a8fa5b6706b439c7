/** Describes mapped classes as the notation's types. Not part of the API. */
@NullMarked
package dev.amqpmapper.notation.classes;

import org.jspecify.annotations.NullMarked;
