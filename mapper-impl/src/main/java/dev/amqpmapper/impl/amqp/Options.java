package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpMapper;

/** The options that only AMQP has, as {@link AmqpMapper.Builder} documents them. */
record Options(
    boolean symbolicDescriptors, boolean trailingNulls, boolean strict, boolean azureTypes) {}
