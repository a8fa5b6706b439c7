/**
 * AMQP 1.0 messages with typed bodies. An {@link dev.amqpmapper.messaging.AmqpMessage} goes to
 * bytes through {@link dev.amqpmapper.messaging.MessageMapper}, and to a client through {@link
 * dev.amqpmapper.messaging.ProtonJ2Adapter} or {@link dev.amqpmapper.messaging.ProtonJAdapter}.
 */
@NullMarked
package dev.amqpmapper.messaging;

import org.jspecify.annotations.NullMarked;
