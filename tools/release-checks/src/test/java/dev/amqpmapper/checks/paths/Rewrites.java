package dev.amqpmapper.checks.paths;

import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Changes one part of an untyped value, much as another version or another peer would. */
final class Rewrites {
  private Rewrites() {}

  static Object changeOne(Object value, Random random) {
    if (value instanceof Described described) {
      return Described.of(described.descriptor(), changeOne(described.value(), random));
    } else if (value instanceof AmqpArray array) {
      return array.elements().isEmpty() || random.nextBoolean()
          ? array.elements()
          : array.elements().get(0);
    } else if (value instanceof List<?> items) {
      List<Object> changed = new ArrayList<>(items);
      int index = random.nextInt(items.size() + 1);
      if (index == items.size()) {
        changed.add("more");
      } else if (random.nextInt(5) == 0) {
        changed.subList(index, items.size()).clear();
      } else {
        changed.set(index, random.nextInt(5) == 0 ? null : changeOne(items.get(index), random));
      }
      return changed;
    }
    return value instanceof Map<?, ?> map ? changeOne(map, random) : otherType(value, random);
  }

  private static Object changeOne(Map<?, ?> map, Random random) {
    List<Object> keys = new ArrayList<>(map.keySet());
    int change = random.nextInt(8);
    Object chosen = keys.isEmpty() ? "" : keys.get(random.nextInt(keys.size()));
    String near = String.valueOf(chosen).toUpperCase(Locale.ROOT) + "_";
    switch (change) {
      case 0 -> Collections.shuffle(keys, random);
      case 1 -> keys.remove(chosen);
      case 2 -> keys.add(random.nextInt(keys.size() + 1), "unknown");
      case 6, 7 -> {
        // The key in another spelling, beside the exact one or in its place.
        keys.add(random.nextInt(keys.size() + 1), near);
        keys.remove(change == 7 ? chosen : "");
      }
      default -> {}
    }
    Map<Object, Object> changed = new LinkedHashMap<>();
    for (Object key : keys) {
      boolean here = Objects.equals(key, chosen);
      Object item = map.get(near.equals(key) ? chosen : key);
      changed.put(
          here && change == 3 ? otherType(key, random) : key,
          (here || near.equals(key)) && change > 3 && random.nextInt(4) > 0
              ? changeOne(item, random)
              : item);
    }
    return changed;
  }

  private static Object otherType(Object value, Random random) {
    if (value instanceof Number number) {
      long bits = number.longValue();
      List<Object> others =
          List.of(
              (byte) bits,
              (int) bits,
              bits,
              (float) bits,
              UnsignedInt.of(bits & 0xffff),
              UnsignedLong.ofBits(bits));
      return others.get(random.nextInt(others.size()));
    } else if (value instanceof String text) {
      return Symbol.of(text.replaceAll("[^ -~]", "?"));
    }
    return String.valueOf(value);
  }
}
