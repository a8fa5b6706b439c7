package dev.amqpmapper.internal.amqp;

/**
 * Marks a codec of ours that treats text just as a field of type {@code String} does. Generated
 * code then deals with text itself, and calls the codec only for other values.
 */
public interface PassesText {}
