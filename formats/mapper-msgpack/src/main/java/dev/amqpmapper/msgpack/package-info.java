/** MessagePack. Start at {@link dev.amqpmapper.msgpack.MessagePackMapper}. */
@NullMarked
package dev.amqpmapper.msgpack;

import org.jspecify.annotations.NullMarked;
