package dev.amqpmapper.checks.classes;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.checks.allformats.Wire;
import java.util.Map;

/** Writes a value and reads it again. */
final class Trips {
  record Box<T>(T value) {}

  private Trips() {}

  @SuppressWarnings("unchecked")
  static <T> T again(Wire wire, T value) {
    return as(wire.mapper(), value, (Class<T>) value.getClass());
  }

  static <T> T as(Mapper mapper, Object sent, Class<T> type) {
    return mapper.read(bytesOf(mapper, sent), type);
  }

  /** D-Bus must be told that a map is its usual dict. */
  @SuppressWarnings("unchecked")
  static byte[] bytesOf(Mapper mapper, Object sent) {
    return sent instanceof Map<?, ?> map
        ? mapper.write((Map<String, Object>) map, new TypeRef<>() {})
        : mapper.write(sent);
  }

  static <T> T again(Wire wire, T value, TypeRef<Box<T>> type) {
    Mapper mapper = wire.mapper();
    return mapper.read(mapper.write(new Box<>(value), type), type).value();
  }
}
