package dev.amqpmapper.checks.paths;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.UUID;

/** Makes up values of any type that {@link RandomClasses} uses, many of them at some boundary. */
final class RandomValues {
  private final Random random;

  /** Whether to give values that a field's annotation forbids. */
  private final boolean wild;

  private final int nullsInTen;
  private int budget = 700;

  RandomValues(Random random) {
    this.random = random;
    this.wild = random.nextInt(8) == 0;
    this.nullsInTen = random.nextInt(3) * random.nextInt(4);
  }

  Object of(Class<?> root) {
    try {
      return present(root, null, 4);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(root.getName(), e);
    }
  }

  private Object nullable(Type type, AmqpField field, int depth)
      throws ReflectiveOperationException {
    boolean primitive = type instanceof Class<?> raw && raw.isPrimitive();
    boolean required = primitive || (!wild && field != null && field.mandatory());
    return !required && (depth < 0 || random.nextInt(10) < nullsInTen)
        ? null
        : present(type, field, depth);
  }

  private Object present(Type type, AmqpField field, int depth)
      throws ReflectiveOperationException {
    budget--;
    if (type instanceof ParameterizedType generic) {
      return container(
          (Class<?>) generic.getRawType(), generic.getActualTypeArguments(), field, depth);
    }
    Class<?> raw = (Class<?>) type;
    Object scalar = scalar(raw, wild || field == null ? AmqpType.NULL : field.type());
    if (scalar != null) {
      return scalar;
    } else if (raw.isArray()) {
      Object array = Array.newInstance(raw.getComponentType(), size(depth));
      for (int i = 0; i < Array.getLength(array); i++) {
        Array.set(array, i, present(raw.getComponentType(), null, depth - 1));
      }
      return array;
    } else if (raw.isEnum() || raw.isSealed()) {
      Object[] all = raw.isEnum() ? raw.getEnumConstants() : raw.getPermittedSubclasses();
      Object chosen = all[random.nextInt(all.length)];
      return chosen instanceof Class<?> subtype ? object(subtype, depth) : chosen;
    }
    return object(raw, depth);
  }

  @SuppressWarnings("JdkObsolete") // As a list with no fast index.
  private Object container(Class<?> raw, Type[] arguments, AmqpField field, int depth)
      throws ReflectiveOperationException {
    if (raw == Optional.class) {
      return Optional.ofNullable(nullable(arguments[0], null, depth));
    } else if (raw == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = size(depth); i > 0; i--) {
        map.put(present(arguments[0], null, -1), nullable(arguments[1], null, depth - 1));
      }
      return map;
    }
    Collection<Object> items =
        raw == Set.class
            ? new LinkedHashSet<>()
            : raw == LinkedList.class ? new LinkedList<>() : new ArrayList<>();
    for (int i = size(depth); i > 0; i--) {
      boolean inArray = field != null && field.multiple() && !wild;
      items.add(
          inArray
              ? present(arguments[0], field, depth - 1)
              : nullable(arguments[0], field, depth - 1));
    }
    return items;
  }

  private Object object(Class<?> type, int depth) throws ReflectiveOperationException {
    Field[] fields = type.getDeclaredFields();
    Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      AmqpField annotation = fields[i].getAnnotation(AmqpField.class);
      values[i] =
          type.isAnnotationPresent(AmqpRestricted.class) && !wild
              ? present(fields[i].getGenericType(), null, depth - 1)
              : nullable(fields[i].getGenericType(), annotation, depth - 1);
    }
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    if (type.isRecord()) {
      return constructor.newInstance(values);
    }
    Object made = constructor.newInstance();
    for (int i = 0; i < fields.length; i++) {
      fields[i].setAccessible(true);
      fields[i].set(made, values[i]);
    }
    return made;
  }

  @SuppressWarnings("JavaUtilDate")
  private Object scalar(Class<?> type, AmqpType hint) {
    long number = random.nextLong() >> random.nextInt(64);
    long fitting =
        switch (hint) {
          case UBYTE, CHAR -> number & 0xff;
          case USHORT -> number & 0xffff;
          case UINT, ULONG -> number & Integer.MAX_VALUE;
          default -> number;
        };
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> random.nextBoolean();
      case "byte" -> (byte) number;
      case "short", "Short" -> (short) number;
      case "int", "Integer" -> (int) fitting;
      case "long", "Long" -> fitting;
      case "float" -> (short) number / 4f;
      case "double", "Double" -> wild ? number / 3.0 : (short) number / 8.0;
      case "char", "Character" -> (char) (number & (wild ? 0xffff : 0x7ff));
      case "String" -> text(hint == AmqpType.SYMBOL);
      case "Symbol" -> Symbol.of(text(true));
      case "UUID" -> new UUID(number, random.nextLong());
      case "Instant" ->
          Instant.ofEpochSecond(number >> (wild ? 9 : 26), random.nextInt(3) * 1_000_000L);
      case "Date" -> new Date(number >> 20);
      case "LocalDate" -> LocalDate.ofEpochDay((short) number);
      case "byte[]" -> text(false).getBytes(UTF_8);
      case "Binary" -> Binary.of(text(false).getBytes(UTF_8));
      case "UnsignedInt" -> UnsignedInt.of(number & 0xffff_ffffL);
      case "UnsignedLong" -> UnsignedLong.ofBits(number);
      case "BigDecimal" -> BigDecimal.valueOf(number, 2);
      case "OptionalInt" ->
          random.nextBoolean() ? OptionalInt.of((int) number) : OptionalInt.empty();
      case "Object" -> random.nextBoolean() ? "k" + text(false) : List.of(number, text(false));
      case "Own" -> new Own(text(false));
      default -> null;
    };
  }

  private int size(int depth) {
    if (depth < 0 || budget < 0) {
      return 0;
    }
    int size =
        switch (random.nextInt(40)) {
          case 0 -> 254 + random.nextInt(3);
          case 1 -> 15 + random.nextInt(2);
          case 2 -> 64 + random.nextInt(2);
          default -> random.nextInt(4);
        };
    budget -= size;
    return size;
  }

  private String text(boolean ascii) {
    int length =
        switch (random.nextInt(budget < 0 ? 400 : 24)) {
          case 0 -> 254 + random.nextInt(3);
          case 1 -> 225 + random.nextInt(30);
          case 2 -> 31 + random.nextInt(2);
          default -> random.nextInt(18);
        };
    var text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append((char) ('@' + random.nextInt(27)));
    }
    if (!ascii && length > 0 && random.nextInt(5) == 0) {
      List<String> others = List.of("é", "中", "😀", wild ? "\ud800" : "ÿ");
      text.insert(random.nextInt(length), others.get(random.nextInt(others.size())))
          .deleteCharAt(text.length() - 1);
    }
    return text.toString();
  }
}
