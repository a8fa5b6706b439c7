package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.util.TokenBuffer;

/** Tells what kind of generator a serializer has been given, behind any decorators. */
final class Targets {
  private Targets() {}

  static boolean isAmqp(JsonGenerator generator) {
    return undecorated(generator) instanceof AmqpGenerator;
  }

  /** Returns whether the tokens stay in memory, as they do on the way to a tree or a conversion. */
  static boolean isBuffer(JsonGenerator generator) {
    return undecorated(generator) instanceof TokenBuffer;
  }

  private static JsonGenerator undecorated(JsonGenerator generator) {
    return generator instanceof JsonGeneratorDelegate decorator
        ? undecorated(decorator.delegate())
        : generator;
  }
}
