/** Turns the XML type notation of AMQP 1.0 into Java sources, and annotated classes into XML. */
@NullMarked
package dev.amqpmapper.notation;

import org.jspecify.annotations.NullMarked;
