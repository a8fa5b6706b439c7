/** The harness: {@code Report} prints the published figures, and {@code Profile} is for JMH. */
@NullMarked
package dev.amqpmapper.benchmarks;

import org.jspecify.annotations.NullMarked;
