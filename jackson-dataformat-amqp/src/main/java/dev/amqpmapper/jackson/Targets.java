package dev.amqpmapper.jackson;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.node.TreeBuildingGenerator;
import tools.jackson.databind.util.TokenBuffer;

/** Tells what kind of generator a serializer has been given, behind any decorators. */
final class Targets {
  private Targets() {}

  static boolean isAmqp(JsonGenerator generator) {
    return undecorated(generator) instanceof AmqpGenerator;
  }

  /** Returns whether the tokens stay in memory, as they do on the way to a tree or a conversion. */
  static boolean isBuffer(JsonGenerator generator) {
    JsonGenerator target = undecorated(generator);
    return target instanceof TokenBuffer || target instanceof TreeBuildingGenerator;
  }

  private static JsonGenerator undecorated(JsonGenerator generator) {
    return generator instanceof JsonGeneratorDelegate decorator
        ? undecorated(decorator.delegate())
        : generator;
  }
}
