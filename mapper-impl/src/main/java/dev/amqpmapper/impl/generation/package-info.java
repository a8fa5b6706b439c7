/**
 * Layer 2: turns a model into code, given the calls that a format supplies, and runs it behind a
 * mapper's entry points.
 */
@NullMarked
package dev.amqpmapper.impl.generation;

import org.jspecify.annotations.NullMarked;
