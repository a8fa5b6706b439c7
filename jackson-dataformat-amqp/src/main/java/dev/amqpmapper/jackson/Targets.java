package dev.amqpmapper.jackson;

import dev.amqpmapper.jackson.common.FilterProbe;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.filter.FilteringGeneratorDelegate;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.node.TreeBuildingGenerator;
import tools.jackson.databind.util.TokenBuffer;

/** Sees through any decorators to the generator that a serializer really writes to. */
final class Targets {
  private static final boolean PROBE = FilterProbe.isNeededBy(FilteringGeneratorDelegate.class);

  private Targets() {}

  static boolean isAmqp(JsonGenerator generator) {
    return undecorated(generator) instanceof AmqpGenerator;
  }

  /** Returns whether the tokens stay in memory, as they do on the way to a tree or a conversion. */
  static boolean isBuffer(JsonGenerator generator) {
    JsonGenerator target = undecorated(generator);
    return target instanceof TokenBuffer || target instanceof TreeBuildingGenerator;
  }

  /** Writes an embedded object, unless a filter among the decorators leaves it out. */
  static void embed(JsonGenerator generator, Object value) {
    if (!PROBE || !isFiltered(generator) || passesFilter(generator)) {
      generator.writeEmbeddedObject(value);
    }
  }

  private static boolean isFiltered(JsonGenerator generator) {
    return generator instanceof JsonGeneratorDelegate decorator
        && (decorator instanceof FilteringGeneratorDelegate || isFiltered(decorator.delegate()));
  }

  private static boolean passesFilter(JsonGenerator generator) {
    try {
      generator.writeString(new FilterProbe(), -1);
      return false;
    } catch (FilterProbe.Passed e) {
      return true;
    }
  }

  private static JsonGenerator undecorated(JsonGenerator generator) {
    return generator instanceof JsonGeneratorDelegate decorator
        ? undecorated(decorator.delegate())
        : generator;
  }
}
