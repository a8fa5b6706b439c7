package dev.amqpmapper.impl.hostile;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Maps and sets of 100,000 keys that all have one {@code hashCode}. A plain hash table takes
 * minutes over each.
 */
final class CollidingKeys {
  private static final int COUNT = 100_000;

  @AmqpComposite
  record Pair(int a, int b) {}

  private CollidingKeys() {}

  static void readAllKinds(AmqpMapper mapper) {
    read(
        mapper,
        CollidingKeys::text,
        new TypeRef<Map<String, Object>>() {},
        new TypeRef<Set<String>>() {});
    read(
        mapper,
        i -> Symbol.of(text(i)),
        new TypeRef<Map<Symbol, Object>>() {},
        new TypeRef<Set<Symbol>>() {});
    read(
        mapper,
        i -> Binary.of(text(i).getBytes(US_ASCII)),
        new TypeRef<Map<Binary, Object>>() {},
        new TypeRef<Set<Binary>>() {});
    read(
        mapper,
        i -> number(i, 0),
        new TypeRef<Map<Long, Object>>() {},
        new TypeRef<Set<Long>>() {});
    read(
        mapper,
        i -> List.of(i, -31 * i),
        new TypeRef<Map<List<Integer>, Object>>() {},
        new TypeRef<Set<List<Integer>>>() {});
    int hash = text(0).hashCode();
    read(
        mapper,
        i -> i % 2 == 0 ? text(i) : (Object) number(i, hash),
        new TypeRef<Map<Object, Object>>() {},
        new TypeRef<Set<Object>>() {});

    // Nothing can hash a user's class better than it does itself, so that flood is refused.
    byte[] pairs = encode(i -> List.of(i, -31 * i), false);
    assertThat(
            catchThrowableOfType(
                    DecodeException.class, () -> mapper.read(pairs, new TypeRef<Set<Pair>>() {}))
                .reason())
        .isEqualTo("More than 1024 keys have the same hash code");
  }

  private static void read(
      AmqpMapper mapper,
      IntFunction<Object> keys,
      TypeRef<? extends Map<?, ?>> mapType,
      TypeRef<? extends Set<?>> setType) {
    assertThat(IntStream.range(0, COUNT).map(i -> keys.apply(i).hashCode()).distinct().count())
        .isOne();
    Object last = keys.apply(COUNT - 1);
    byte[] asMap = encode(keys, true);
    assertHolds(((Map<?, ?>) mapper.read(asMap)).keySet(), last);
    assertHolds(mapper.read(asMap, mapType).keySet(), last);
    assertThat(Arrays.equals(mapper.write(mapper.read(asMap)), asMap)).isTrue();
    assertThat(mapper.read(asMap, NoFields.class)).isNotNull();
    assertHolds(mapper.read(encode(keys, false), setType), last);
  }

  record NoFields() {}

  private static void assertHolds(Set<?> keys, Object last) {
    assertThat(keys.size() == COUNT && keys.contains(last)).isTrue();
  }

  private static byte[] encode(IntFunction<Object> keys, boolean asMap) {
    AmqpWriter writer = asMap ? new AmqpWriter().beginMap() : new AmqpWriter().beginList();
    for (int i = 0; i < COUNT; i++) {
      writer.writeValue(keys.apply(i));
      if (asMap) {
        writer.writeNull();
      }
    }
    return (asMap ? writer.endMapOfDistinctKeys() : writer.endList()).toByteArray();
  }

  private static String text(int i) {
    var text = new StringBuilder();
    for (int bit = 0; bit < 17; bit++) {
      text.append((i >>> bit & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  private static long number(int i, int hash) {
    return (long) i << 32 | Integer.toUnsignedLong(i ^ hash);
  }
}
