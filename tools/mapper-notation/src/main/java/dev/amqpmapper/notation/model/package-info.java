/** The types that the notation defines, apart from both XML and Java. Not part of the API. */
@NullMarked
package dev.amqpmapper.notation.model;

import org.jspecify.annotations.NullMarked;
