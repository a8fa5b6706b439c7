package dev.amqpmapper.impl.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.impl.Exact;
import dev.amqpmapper.impl.Values;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Described;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;

/**
 * Qpid Proton-J and ProtonJ2 read what we write, and we read what they write.
 *
 * <p>Decimals are compared by their bits, since neither converts them; GCC's vectors check the
 * values. What {@link #isShared} leaves out is covered by Proton-C's vectors.
 */
@Tag(Generation.ONCE)
class ProtonTest {
  private static final List<Peer> PEERS = List.of(new ProtonJ(), new ProtonJ2());

  @Provide
  Arbitrary<Object> values() {
    return Arbitraries.randomValue(random -> new Values(random.nextLong()).any(3))
        .filter(ProtonTest::isShared);
  }

  @net.jqwik.api.Property(seed = "1", tries = 3000)
  void theyReadWhatWeWrite(@ForAll("values") Object value) {
    for (Peer peer : PEERS) {
      // With no type to go by, ProtonJ2 gives a timestamp as a Long.
      String expected =
          peer instanceof ProtonJ2 ? Exact.of(value).replace("timestamp", "long") : Exact.of(value);
      assertThat(Exact.of(peer.read(Checks.MAPPER.write(value))))
          .as("%s", peer)
          .isEqualTo(expected);
    }
  }

  @net.jqwik.api.Property(seed = "2", tries = 3000)
  void weReadWhatTheyWrite(@ForAll("values") Object value) {
    for (Peer peer : PEERS) {
      if (peer instanceof ProtonJ2 && value != null && Exact.of(value).contains(Exact.of(null))) {
        continue; // It throws when asked to write a list that holds null.
      }
      assertThat(Exact.of(Checks.STRICT.read(peer.write(value))))
          .as("%s", peer)
          .isEqualTo(Exact.of(value));
    }
  }

  private static boolean isShared(Object value) {
    if (value instanceof CodePoint character) {
      return Character.isBmpCodePoint(character.value()); // Both hold a char in 16 bits.
    } else if (value instanceof Float || value instanceof Double) {
      return !Double.isNaN(((Number) value).doubleValue()); // ProtonJ2 drops the payload of a NaN.
    } else if (value instanceof List<?> items) {
      return items.stream().allMatch(ProtonTest::isShared);
    } else if (value instanceof Map<?, ?> entries) {
      return entries.keySet().stream().allMatch(ProtonTest::isShared)
          && entries.values().stream().allMatch(ProtonTest::isShared);
    } else if (value instanceof Described described) {
      // Proton-J refuses stacked descriptors.
      return !(described.value() instanceof Described) && isShared(described.value());
    } else if (value instanceof AmqpArray items) {
      // Both hold an array as a Java array, which has no place for a descriptor, nor for the type
      // of null or compound elements.
      return items.descriptors().isEmpty()
          && items.elementType() != AmqpType.NULL
          && items.elementType().compareTo(AmqpType.LIST) < 0
          && isShared(items.elements());
    }
    return true;
  }
}
