/**
 * What the readers and writers of MessagePack, AMP and D-Bus share: input, output and numbers as
 * text.
 */
@NullMarked
package dev.amqpmapper.impl.bytes;

import org.jspecify.annotations.NullMarked;
