/**
 * The general path: plain Java that defines what every mapping means and every error says, for all
 * formats. {@link dev.amqpmapper.impl.binding.Binder} picks a codec for each type, and a format
 * supplies only its {@link dev.amqpmapper.impl.binding.ScalarRules scalars} and its {@link
 * dev.amqpmapper.impl.binding.ContainerRules containers}.
 */
@NullMarked
package dev.amqpmapper.impl.binding;

import org.jspecify.annotations.NullMarked;
