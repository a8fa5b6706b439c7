/** Annotated objects through an embedded broker. */
@NullMarked
package dev.amqpmapper.samples.broker;

import org.jspecify.annotations.NullMarked;
