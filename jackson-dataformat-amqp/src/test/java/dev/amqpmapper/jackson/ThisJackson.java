package dev.amqpmapper.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.util.TokenBuffer;

/**
 * What differs between Jackson's versions by more than a name. Every other class here, unless its
 * name starts with Jackson3, is also compiled and run against Jackson 2 by that dataformat's build.
 */
final class ThisJackson {
  static final Class<?> MAPPER_SERVICE = ObjectMapper.class;

  private ThisJackson() {}

  /** Returns a plain mapper that knows java.time. */
  static ObjectMapper withTime(AmqpFactory factory) {
    return new ObjectMapper(factory);
  }

  /** Returns a plain mapper with a module. */
  static ObjectMapper with(AmqpModule module) {
    return new ObjectMapper(new AmqpFactory()).rebuild().addModule(module).build();
  }

  /** Returns a buffer of tokens. */
  static TokenBuffer buffer(ObjectMapper mapper) {
    return TokenBuffer.forGeneration();
  }

  /** Returns a class from each jar that the dataformat needs. */
  static List<Class<?>> libraries() {
    return List.of(JsonParser.class, ObjectMapper.class, JsonFormat.class);
  }
}
