package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.again;
import static dev.amqpmapper.checks.classes.Trips.as;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Collections that only a factory makes. */
class ImmutableCollectionsTest {
  static final class Vector<E> extends AbstractList<E> {
    private final List<E> items;

    private Vector(List<E> items) {
      this.items = items;
    }

    static <E> Vector<E> of(E only) {
      return new Vector<>(List.of(only));
    }

    @SafeVarargs
    static <E> Vector<E> of(E... items) {
      return new Vector<>(List.of(items));
    }

    @Override
    public E get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  record Guava(
      ImmutableList<Long> list,
      ImmutableSet<String> set,
      ImmutableSortedSet<String> sorted,
      ImmutableMultiset<String> bag,
      ImmutableMap<String, ImmutableList<Integer>> map,
      ImmutableSortedMap<String, Integer> sortedMap,
      ImmutableBiMap<String, Integer> both,
      Vector<String> own) {}

  record Plain(
      List<Long> list,
      Set<String> set,
      Set<String> sorted,
      Collection<String> bag,
      Map<String, List<Integer>> map,
      Map<String, Integer> sortedMap,
      Map<String, Integer> both,
      List<String> own) {}

  @ParameterizedTest
  @EnumSource
  void theyHaveTheBytesOfTheJdksOwn(Wire wire) {
    var value =
        new Guava(
            ImmutableList.of(1L),
            ImmutableSet.of("b", "a"),
            ImmutableSortedSet.of("b", "a"),
            ImmutableMultiset.of("a", "a"),
            ImmutableMap.of("k", ImmutableList.of(1)),
            ImmutableSortedMap.of("k", 1),
            ImmutableBiMap.of("k", 1),
            Vector.of("a", "b"));
    var plain =
        new Plain(
            value.list,
            value.set,
            value.sorted,
            value.bag,
            Map.of("k", List.of(1)),
            value.sortedMap,
            value.both,
            value.own);
    assertThat(wire.mapper().write(value)).isEqualTo(wire.mapper().write(plain));
    assertThat(again(wire, value)).isEqualTo(value);
    assertThat(again(wire, value).set()).containsExactly("b", "a");
  }

  @AmqpComposite
  record Tags(
      @AmqpField(multiple = true) ImmutableList<String> several,
      @AmqpField(defaultValue = {"a", "b"}) ImmutableSet<String> usual,
      ImmutableCollection<String> any) {}

  @Test
  void noValuesAndDefaultsAreOfTheDeclaredType() {
    Mapper mapper = Wire.AMQP.mapper();
    assertThat(mapper.read(bytes("45"), Tags.class))
        .isEqualTo(new Tags(ImmutableList.of(), ImmutableSet.of("a", "b"), null));
    assertThat(mapper.read(bytes("c00b03 a101'x' 40 c00401 a101'y'"), Tags.class))
        .isEqualTo(
            new Tags(ImmutableList.of("x"), ImmutableSet.of("a", "b"), ImmutableList.of("y")));
  }

  @Test
  void whatTheFactoryRefusesIsAnErrorWithItsPath() {
    Mapper mapper = Wire.AMQP.mapper();
    assertThatThrownBy(() -> as(mapper, Map.of("list", Arrays.asList(1L, null)), Guava.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageStartingWith("list of 2 is not a valid ImmutableList<Long> at Guava.list")
        .hasCauseInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> as(mapper, Map.of("set", List.of("a", "a")), Guava.class))
        .hasMessageStartingWith("Duplicate element \"a\" in a set at Guava.set[1]");
  }
}
