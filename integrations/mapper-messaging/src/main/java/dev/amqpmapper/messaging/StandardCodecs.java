package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import org.jspecify.annotations.Nullable;

/**
 * The codecs of the two sections whose every field the specification fixes. They come from a mapper
 * of our own, since a user's may write symbolic descriptors, and Proton-C knows sections only by
 * their codes.
 */
final class StandardCodecs {
  private static final AmqpMapper MAPPER = AmqpMapper.create();

  static final AmqpCodec<@Nullable Header> HEADER = MAPPER.codec(Header.class);
  static final AmqpCodec<@Nullable Properties> PROPERTIES = MAPPER.codec(Properties.class);

  private StandardCodecs() {}
}
