package dev.amqpmapper.impl.binding;

/** Marks a codec that runs a user's own, of which nothing can be assumed. */
public interface CustomCodec<W, R> extends Codec<W, R> {}
