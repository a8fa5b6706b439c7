package dev.amqpmapper.impl.generation;

/** Writes a value that is not null to a format's writer {@code W}. */
@FunctionalInterface
public interface Encoder<W, T> {
  void write(W out, T value);
}
