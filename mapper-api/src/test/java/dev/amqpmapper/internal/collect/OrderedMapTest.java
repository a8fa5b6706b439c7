package dev.amqpmapper.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.value.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderedMapTest {
  /** The sizes cross the one at which the map stops searching and starts hashing. */
  @Test
  void agreesWithALinkedHashMap() {
    var random = new Random(1);
    for (int round = 0; round < 500; round++) {
      var builder = new OrderedMap.Builder<Object, Object>(random.nextInt(40));
      Map<Object, Object> expected = new LinkedHashMap<>();
      for (int i = random.nextInt(60); i > 0; i--) {
        Object key = key(random);
        assertThat(builder.add(key, i, 0)).isEqualTo(expected.putIfAbsent(key, i) == null);
      }
      Map<Object, Object> built = builder.build();
      assertThat(List.copyOf(built.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
      for (int i = 0; i < 50; i++) {
        Object key = key(random);
        assertThat(built.get(key)).isEqualTo(expected.get(key));
      }
    }
  }

  private static Object key(Random random) {
    int number = random.nextInt(50);
    return number == 0 ? null : number == 1 ? Symbol.of("k2") : "k" + number;
  }
}
