package dev.amqpmapper.impl.generation;

/** Generates the classes of one codec, each when it is asked for. */
interface Classes {
  DirectWriter writer();

  DirectReader reader();

  /** Returns the writer of an object's fields, in a frame that the general path has opened. */
  default DirectWriter fieldsWriter() {
    return new DirectWriter();
  }

  default DirectReader fieldsReader() {
    return new DirectReader();
  }
}
