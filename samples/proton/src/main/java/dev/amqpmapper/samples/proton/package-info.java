/** Exchanges annotated objects with Qpid Proton-J. */
@NullMarked
package dev.amqpmapper.samples.proton;

import org.jspecify.annotations.NullMarked;
