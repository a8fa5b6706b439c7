package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.List;

/** What differs between Jackson's versions by more than a name. */
final class ThisJackson {
  static final Class<?> MAPPER_SERVICE = ObjectCodec.class;

  private ThisJackson() {}

  /** Returns a plain mapper that knows java.time. */
  static ObjectMapper withTime(AmqpFactory factory) {
    return new ObjectMapper(factory).registerModule(new JavaTimeModule());
  }

  /** Returns a plain mapper with a module. */
  static ObjectMapper with(AmqpModule module) {
    return new ObjectMapper(new AmqpFactory()).registerModule(module);
  }

  /** Returns a buffer of tokens. */
  static TokenBuffer buffer(ObjectMapper mapper) {
    return new TokenBuffer(mapper, false);
  }

  /** Returns a class from each jar that the dataformat needs. */
  static List<Class<?>> libraries() {
    return List.of(JsonParser.class, ObjectMapper.class, JsonFormat.class, JavaTimeModule.class);
  }
}
