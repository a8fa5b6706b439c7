/** Describes mapped classes as the notation's types. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.classes;

import org.jspecify.annotations.NullMarked;
