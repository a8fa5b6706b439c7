package dev.amqpmapper.checks.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.amp.AmpMapper;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.msgpack.MessagePackMapper;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Hex;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Two mappers that differ only in whether they generate code, and the assertion that they agree: on
 * bytes, values, messages, paths, offsets, and the calls of the user's code.
 */
record Paths(Mapper direct, Mapper general) {
  /** How many set-ups {@link #of} has. */
  static final int SET_UPS = 9;

  static Paths of(int setUp, Limits limits) {
    return new Paths(mapper(setUp, limits, true), mapper(setUp, limits, false));
  }

  private static Mapper mapper(int setUp, Limits limits, boolean generated) {
    if (setUp < 3) {
      return AmqpMapper.builder()
          .codec(Own.class, Own.AMQP)
          .strict(setUp == 1)
          .symbolicDescriptors(setUp == 2)
          .trailingNulls(setUp == 2)
          .keepInitializers(setUp == 1)
          .naming(setUp == 2 ? Naming.PASCAL_CASE : Naming.AS_DECLARED)
          .failOnUnknownFields(setUp == 2)
          .limits(limits)
          .generatedCode(generated)
          .build();
    } else if (setUp < 7) {
      return MessagePackMapper.builder()
          .codec(Own.class, Own.MESSAGE_PACK)
          .strict(setUp == 4)
          .compatibilityMode(setUp == 5)
          .sortKeys(setUp == 6)
          .keepInitializers(setUp >= 4)
          .failOnUnknownFields(setUp == 4)
          .limits(limits)
          .generatedCode(generated)
          .build();
    }
    return setUp == 7
        ? AmpMapper.builder().limits(limits).generatedCode(generated).build()
        : DBusMapper.builder().limits(limits).generatedCode(generated).build();
  }

  /** Returns the bytes, or null if both refuse the value. */
  byte[] write(Object value) {
    return (byte[]) agree(value.getClass(), mapper -> mapper.write(value));
  }

  /** Reads some bytes as a slice with others around it, and as a stream; null if both refuse. */
  Object read(byte[] bytes, byte[] following, Class<?> type) {
    byte[] padded =
        ByteBuffer.allocate(3 + bytes.length + following.length)
            .position(3)
            .put(bytes)
            .put(following)
            .array();
    String input = type + " from " + Hex.hex(bytes);
    agree(input, mapper -> mapper.read(new ByteArrayInputStream(bytes), type));
    agree(input, mapper -> mapper.read(bytes, type));
    return agree(input, mapper -> mapper.read(padded, 3, bytes.length, type));
  }

  private Object agree(Object input, Function<Mapper, Object> call) {
    Outcome expected = Outcome.of(general, call);
    Outcome actual = Outcome.of(direct, call);
    if (!actual.text.equals(expected.text)) {
      assertThat(actual.text).as("%s", input).isEqualTo(expected.text);
    }
    return actual.value;
  }

  private record Outcome(Object value, String text) {
    static Outcome of(Mapper mapper, Function<Mapper, Object> call) {
      Calls.take();
      var text = new StringBuilder();
      Object value = null;
      try {
        value = call.apply(mapper);
        spell(value, text);
      } catch (MapperException e) {
        text.append(e)
            .append(" caused by ")
            .append(e.getCause() == null ? null : e.getCause().getClass());
      }
      return new Outcome(value, text.append(" after ").append(Calls.take()).toString());
    }
  }

  /** Spells out a value with the classes of all its parts. */
  private static void spell(Object value, StringBuilder text) {
    text.append(value == null ? "" : value.getClass().getSimpleName()).append('(');
    if (value instanceof byte[] bytes) {
      text.append(Hex.hex(bytes));
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        spell(Array.get(value, i), text);
      }
    } else if (value instanceof Iterable<?> items) {
      items.forEach(item -> spell(item, text));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> spell(Arrays.asList(key, item), text));
    } else if (value instanceof Optional<?> optional) {
      spell(optional.orElse(null), text);
    } else if (value != null
        && value.getClass().getName().startsWith("Family")
        && !(value instanceof Enum)) {
      for (Field field : value.getClass().getDeclaredFields()) {
        spell(get(field, value), text);
      }
    } else {
      text.append(value);
    }
    text.append(')');
  }

  private static Object get(Field field, Object object) {
    try {
      field.setAccessible(true);
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
