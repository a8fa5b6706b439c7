/**
 * Layer 1: reads a class once into an immutable description, and finds its mistakes. It knows no
 * wire format.
 */
@NullMarked
package dev.amqpmapper.impl.model;

import org.jspecify.annotations.NullMarked;
