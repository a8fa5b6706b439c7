package dev.amqpmapper.notation.check;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a reader got what the writer meant, judged from the two objects alone. */
record Sameness(AmqpMapper mapper) {
  /** Returns the number in a name, which no change alters. */
  static String idOf(String name) {
    return name.replaceAll("\\D", "");
  }

  boolean same(Object meant, Object got) throws ReflectiveOperationException {
    if (isSubtype(meant) && isSubtype(got) && !idOf(meant).equals(idOf(got))) {
      return false;
    } else if (isWrapper(meant)) {
      return same(fieldsOf(meant).get(0).get(meant), got);
    } else if (isWrapper(got)) {
      return same(meant, fieldsOf(got).get(0).get(got));
    } else if (meant == null || got == null) {
      return meant == got;
    } else if (meant instanceof Enum<?> one && got instanceof Enum<?> other) {
      return sameChoice(one, other);
    } else if (meant instanceof Record && got instanceof Record) {
      return sameFields(meant, got);
    } else if (meant instanceof Record) {
      return sameAsContainer(meant, got);
    } else if (meant instanceof Map<?, ?> one && got instanceof Map<?, ?> other) {
      return same(one.keySet(), other.keySet()) && same(one.values(), other.values());
    } else if (listOf(meant) != null && listOf(got) != null) {
      return sameElements(listOf(meant), listOf(got));
    }
    return text(meant).equals(text(got)) || meant.toString().equals(got.toString());
  }

  /** A choice that the reader does not have may be its fallback. */
  private static boolean sameChoice(Enum<?> meant, Enum<?> got) throws NoSuchFieldException {
    Class<?> type = got.getDeclaringClass();
    String id = idOf(meant.name());
    return id.equals(idOf(got.name()))
        || (type.getField(got.name()).getAnnotation(AmqpChoice.class).fallback()
            && Stream.of(type.getEnumConstants()).noneMatch(c -> idOf(c.toString()).equals(id)));
  }

  /** A field that only one of them has does not count. */
  private boolean sameFields(Object meant, Object got) throws ReflectiveOperationException {
    for (Field from : fieldsOf(meant)) {
      for (Field to : fieldsOf(got)) {
        if (idOf(from.getName()).equals(idOf(to.getName()))
            && !sameField(from, from.get(meant), to, to.get(got))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean sameField(Field from, Object meant, Field to, Object got)
      throws ReflectiveOperationException {
    boolean none = meant == null || (isMultiple(from) && listOf(meant).isEmpty());
    if (to.getType() == Object.class && from.getType() != Object.class) {
      return none == (got == null); // An Object holds whatever was on the wire.
    } else if (isMultiple(to) && (meant == null || listOf(meant) == null)) {
      return sameElements(none ? List.of() : List.of(meant), listOf(got));
    } else if (isMultiple(from)
        && none
        && !Collection.class.isAssignableFrom(to.getType())
        && !to.getType().isArray()) {
      return got == null;
    }
    return same(meant, got);
  }

  /** A composite may be read as a plain list or map of its fields. */
  private boolean sameAsContainer(Object meant, Object got) throws ReflectiveOperationException {
    List<Object> values = got instanceof Map<?, ?> map ? listOf(map.values()) : listOf(got);
    List<Field> fields = fieldsOf(meant);
    for (int i = 0; values != null && i < fields.size(); i++) {
      if (!same(fields.get(i).get(meant), i < values.size() ? values.get(i) : null)) {
        return false;
      }
    }
    return values != null;
  }

  private boolean sameElements(List<Object> meant, List<Object> got)
      throws ReflectiveOperationException {
    for (int i = 0; meant.size() == got.size() && i < meant.size(); i++) {
      if (!same(meant.get(i), got.get(i))) {
        return false;
      }
    }
    return meant.size() == got.size();
  }

  /** Returns a scalar in words that do not depend on its class. */
  private String text(Object value) {
    if (value instanceof Enum<?> choice) {
      try {
        return text(mapper.read(mapper.write(choice)));
      } catch (EncodeException e) {
        return choice.name(); // A fallback with no value.
      }
    } else if (value instanceof Decimal decimal && decimal.isFinite()) {
      return text(decimal.toBigDecimal());
    } else if (value instanceof Float || value instanceof Double) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number) ? text(new BigDecimal(number)) : value.toString();
    } else if (value instanceof Number) {
      return new BigDecimal(value.toString()).stripTrailingZeros().toString();
    } else if (value instanceof CodePoint character) {
      return Character.toString(character.value());
    } else if (value instanceof OffsetDateTime time && time.getOffset().getTotalSeconds() == 0) {
      return time.toInstant().toString();
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
  }

  private static List<Object> listOf(Object value) {
    if (value instanceof Collection<?> items) {
      return new ArrayList<>(items);
    }
    return value.getClass().isArray() && !(value instanceof byte[])
        ? Arrays.asList(
            IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toArray())
        : null;
  }

  private static List<Field> fieldsOf(Object record) {
    List<Field> fields = List.of(record.getClass().getDeclaredFields());
    fields.forEach(field -> field.setAccessible(true));
    return fields;
  }

  private static String idOf(Object value) {
    return idOf(value.getClass().getSimpleName());
  }

  private static boolean isMultiple(Field field) {
    AmqpField notes = field.getAnnotation(AmqpField.class);
    return notes != null && notes.multiple();
  }

  private static boolean isSubtype(Object value) {
    return value instanceof Record && value.getClass().getInterfaces().length > 0;
  }

  private static boolean isWrapper(Object value) {
    return value instanceof Record && value.getClass().isAnnotationPresent(AmqpRestricted.class);
  }
}
