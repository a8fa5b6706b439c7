package dev.amqpmapper.notation.check;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;

/** Makes objects of generated classes, with values at the edges of their types. */
record RandomObjects(Random random) {
  private static final int MAX_DEPTH = 3;

  Object of(Class<?> type) throws ReflectiveOperationException {
    return of(JavaType.of(type), AmqpType.NULL, false, 0);
  }

  private Object of(JavaType type, AmqpType wire, boolean array, int depth)
      throws ReflectiveOperationException {
    Class<?> raw = type.raw();
    if (raw.isEnum()) {
      return pick(raw.getEnumConstants());
    } else if (raw.isRecord()) {
      return record(raw, depth);
    } else if (raw.isSealed() && !type.isJdk() && raw.isInterface()) {
      return of(JavaType.of(pick(raw.getPermittedSubclasses())), wire, false, depth);
    } else if (raw == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Object value : elements(type.value(), wire, false, depth)) {
        map.put(scalar(type.key().boxed(), AmqpType.NULL), value);
      }
      return map;
    } else if (!type.isSequence()
        || (raw == byte[].class && wire != AmqpType.BYTE && wire != AmqpType.LIST)) {
      return scalar(type.boxed(), wire);
    }
    boolean asArray = array || wire == AmqpType.ARRAY || (raw.isArray() && wire != AmqpType.LIST);
    List<Object> elements = elements(type.element(), wire, asArray, depth);
    if (!raw.isArray()) {
      return raw == Set.class ? new LinkedHashSet<>(elements) : elements;
    }
    Object result = Array.newInstance(type.element().raw(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(result, i, elements.get(i));
    }
    return result;
  }

  private List<Object> elements(JavaType type, AmqpType wire, boolean array, int depth)
      throws ReflectiveOperationException {
    List<Object> elements = new ArrayList<>();
    for (int i = depth > MAX_DEPTH ? 0 : random.nextInt(3); i > 0; i--) {
      boolean absent = !array && !type.raw().isPrimitive() && random.nextInt(5) == 0;
      elements.add(absent ? null : of(type, wire, false, depth + 1));
    }
    if (!elements.isEmpty() && random.nextInt(4) == 0) {
      elements.add(elements.get(0));
    }
    return elements;
  }

  private Object record(Class<?> type, int depth) throws ReflectiveOperationException {
    AmqpRestricted wrapper = type.getAnnotation(AmqpRestricted.class);
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Field field = type.getDeclaredField(component.getName());
      AmqpField notes = field.getAnnotation(AmqpField.class);
      boolean needed =
          field.getType().isPrimitive()
              || (notes != null && notes.mandatory())
              || (wrapper != null && wrapper.descriptor().isEmpty() && wrapper.code().length == 0);
      AmqpType wire =
          wrapper != null ? wrapper.source() : notes == null ? AmqpType.NULL : notes.type();
      boolean multiple = notes != null && notes.multiple();
      values.add(
          !needed && (depth > MAX_DEPTH || random.nextInt(3) == 0)
              ? null
              : of(
                  JavaType.of(field.getGenericType()), wire, multiple, needed ? depth : depth + 1));
    }
    return type.getConstructors()[0].newInstance(values.toArray());
  }

  private Object scalar(Class<?> type, AmqpType wire) {
    return switch (type.getSimpleName()) {
      case "Boolean" -> random.nextBoolean();
      case "Byte" -> (byte) integer(Byte.MAX_VALUE, wire);
      case "Short" -> (short) integer(Short.MAX_VALUE, wire);
      case "Integer" -> (int) integer(Integer.MAX_VALUE, wire);
      case "Long" -> integer(Long.MAX_VALUE, wire);
      case "UnsignedLong" -> UnsignedLong.ofBits(pick(1L, -1L, 5L));
      case "Float" -> pick(1f, 0.1f, Float.MAX_VALUE, Float.NaN);
      case "Double" -> pick(1d, 0.1, Double.MAX_VALUE, Double.NaN);
      case "Decimal64" ->
          pick(
              Decimal64.of(BigDecimal.ONE),
              Decimal64.of(new BigDecimal("0.1")),
              Decimal64.ofBits(0x7c00_0000_0000_0000L));
      case "BigDecimal" -> new BigDecimal(pick("1", "0.1", "1E+6000"));
      case "BigInteger" -> new BigInteger(pick("1", "-5", "9".repeat(34)));
      case "CodePoint" -> CodePoint.of(pick(0x61, 0xe9, 0x1f600));
      case "Character" -> pick('a', '\u00e9');
      case "String" -> pick("", "one", "two", wire == AmqpType.SYMBOL ? "x" : "\u00e9\u00e9");
      case "Symbol" -> Symbol.of(pick("", "one", "two"));
      case "LocalDate" -> LocalDate.of(2030, 1, 1 + random.nextInt(9));
      case "Instant" -> Instant.ofEpochSecond(pick(0, 9), wire == AmqpType.STRING ? 1 : 1_000_000);
      case "OffsetDateTime" -> OffsetDateTime.parse("2030-01-01T00:00:01" + pick("Z", "+02:00"));
      case "UUID" -> new UUID(random.nextLong(), random.nextLong());
      case "byte[]" -> new byte[] {(byte) random.nextInt()};
      case "Object" -> pick("one", 1, 2.5, true, List.of("two"));
      default -> throw new AssertionError(type);
    };
  }

  private long integer(long max, AmqpType wire) {
    long unsignedMax =
        switch (wire) {
          case UBYTE -> 0xff;
          case USHORT -> 0xffff;
          case UINT -> 0xffff_ffffL;
          case ULONG -> Long.MAX_VALUE;
          default -> 0;
        };
    return unsignedMax == 0
        ? pick(1L, 5L, max, -max - 1)
        : pick(1L, 5L, Math.min(max, unsignedMax));
  }

  @SafeVarargs
  private <T> T pick(T... items) {
    return items[random.nextInt(items.length)];
  }
}
