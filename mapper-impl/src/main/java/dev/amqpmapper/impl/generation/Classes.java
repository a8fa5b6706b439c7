package dev.amqpmapper.impl.generation;

/** Generates the two classes of one codec, each when it is asked for. */
interface Classes {
  DirectWriter writer();

  DirectReader reader();
}
