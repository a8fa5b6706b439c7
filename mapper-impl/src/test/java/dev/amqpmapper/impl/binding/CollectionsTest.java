package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.AmqpType;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  @AmqpComposite(code = 1)
  record Point(int x) {}

  @AmqpComposite
  record Hinted(
      @AmqpField(type = AmqpType.SYMBOL) List<String> symbols,
      @AmqpField(type = AmqpType.ARRAY) List<Integer> asArray,
      @AmqpField(type = AmqpType.LIST) int[] asList,
      @AmqpField(type = AmqpType.UINT) long[] unsigned,
      @AmqpField(type = AmqpType.UBYTE) Map<String, List<Integer>> nested,
      @AmqpField(type = AmqpType.BYTE) byte[] signed) {}

  @AmqpComposite
  record Concrete(
      SortedSet<String> sorted,
      Deque<Integer> deque,
      EnumSet<DayOfWeek> days,
      TreeMap<Integer, String> tree,
      EnumMap<DayOfWeek, Integer> byDay,
      ConcurrentMap<String, Long> concurrent,
      Tags tags) {}

  static final class Tags extends ArrayList<String> {}

  @AmqpComposite
  record Maybe(
      Optional<String> text,
      OptionalInt count,
      OptionalLong size,
      OptionalDouble ratio,
      List<Optional<Integer>> items) {}

  @Test
  void collectionsAreLists() {
    assertWire(new TypeRef<List<String>>() {}, Arrays.asList("a", null), list(str("a"), "40"));
    assertWire(
        new TypeRef<Set<Integer>>() {}, new LinkedHashSet<>(List.of(2, 1)), list("5402", "5401"));
    assertWire(new TypeRef<Collection<Point>>() {}, List.of(), "45");
    assertWire(new TypeRef<Iterable<Boolean>>() {}, List.of(true), list("41"));
  }

  @Test
  void mapsKeepTheirOrderAndTakeAnyKey() {
    Map<Point, UUID> entries = new LinkedHashMap<>();
    entries.put(new Point(2), null);
    entries.put(null, null);
    entries.put(new Point(1), null);
    var type = new TypeRef<Map<Point, UUID>>() {};
    String expected =
        map("00 5301" + list("5402"), "40", "40", "40", "00 5301" + list("5401"), "40");
    assertWire(type, entries, expected);
    assertThat(Checks.MAPPER.read(bytes(expected), type)).containsExactlyEntriesOf(entries);
  }

  @Test
  void arraysAreArraysAtFullWidth() {
    assertWire(new boolean[] {true, false}, array("56", "01", "00"));
    assertWire(new short[] {-1}, array("61", "ffff"));
    assertWire(new int[] {1}, array("71", "00000001"));
    assertWire(new long[] {1}, array("81", "0000000000000001"));
    assertWire(new float[] {1}, array("72", "3f800000"));
    assertWire(new double[0], array("82"));
    assertWire(new char[] {'a'}, array("73", "00000061"));
    assertWire(new Integer[] {1}, array("71", "00000001"));
    assertWire(new String[] {"a", "bc"}, array("a1", "01 'a'", "02 'bc'"));
    assertWire(new byte[][] {{1}}, array("a0", "01 01"));
    assertWire(new int[][] {{1}}, array("f0", "00000009 00000001 71 00000001"));
  }

  @Test
  void anArrayOfCompositesHasTheDescriptorOnceEvenWhenEmpty() {
    assertWire(
        new Point[] {new Point(1), new Point(2)},
        array("00 5301 d0", "00000006 00000001 5401", "00000006 00000001 5402"));
    assertWire(new Point[0], array("00 5301 d0"));
    assertReads(array("00 5301 c0", "03 01 5407"), new Point[] {new Point(7)});
  }

  @Test
  void anArrayCannotHoldNull() {
    assertUnwritable(new String[] {"a", null}, "An array of string cannot hold null at [1]");
    assertUnreadable(
        list("5401", "40"), int[].class, "Expected int but found null at [1] (offset 5)");
  }

  @Test
  void theWireTypeOfAFieldReachesItsElements() {
    assertWire(
        new Hinted(
            List.of("s"),
            List.of(1),
            new int[] {1},
            new long[] {1},
            Map.of("k", List.of(200)),
            new byte[] {-1}),
        list(
            list(sym("s")),
            array("71", "00000001"),
            list("5401"),
            array("70", "00000001"),
            map(str("k"), list("50c8")),
            array("51", "ff")));
  }

  @Test
  void sortedAndConcreteCollectionsAreMadeAsDeclared() {
    String input =
        list(
            list(str("b"), str("a")),
            list("5401"),
            list(sym("FRIDAY")),
            map("5402", "40", "5401", "40"),
            map(sym("MONDAY"), "5401"),
            map(str("k"), "5501"),
            list(str("t")));
    Concrete read = Checks.STRICT.read(bytes(input), Concrete.class);
    assertThat(read)
        .hasToString(
            "Concrete[sorted=[a, b], deque=[1], days=[FRIDAY], tree={1=null, 2=null}, byDay={MONDAY=1}, concurrent={k=1}, tags=[t]]");
  }

  @Test
  void whatACollectionRefusesIsADecodeException() {
    assertThatThrownBy(
            () -> Checks.MAPPER.read(bytes(list("40")), new TypeRef<ArrayDeque<String>>() {}))
        .isInstanceOf(DecodeException.class)
        .hasMessage("ArrayDeque cannot hold null at [0] (offset 3)");
  }

  @Test
  void duplicatesAreRefusedNotDropped() {
    assertUnreadable(
        list("5401", "71 00000001"), Set.class, "Duplicate element 1 in a set at [1] (offset 5)");
    assertUnreadable(map("41", "40", "5601", "40"), Map.class, "Duplicate map key true (offset 5)");
    assertUnwritable(
        Map.of(Instant.EPOCH, 1, Instant.EPOCH.plusNanos(1), 2),
        "Duplicate map key 1970-01-01T00:00:00Z");
  }

  @Test
  void listsAndArraysStandForEachOtherUnlessStrict() {
    assertReads(list("5401", "5202"), new int[] {1, 2});
    assertThat(Checks.MAPPER.read(bytes(array("54", "01")), new TypeRef<List<Long>>() {}))
        .containsExactly(1L);
    assertReads("e0 01 00", new Point[0]);
    assertUnreadable(
        Checks.STRICT, list("5401"), int[].class, "Expected array but found list (offset 0)");
    assertUnreadable(
        Checks.STRICT, array("54", "01"), List.class, "Expected list but found array (offset 0)");
  }

  @Test
  void anOptionalIsItsValueOrNull() {
    assertWire(
        new Maybe(
            Optional.of("a"),
            OptionalInt.of(1),
            OptionalLong.of(2),
            OptionalDouble.of(0),
            List.of(Optional.empty(), Optional.of(3))),
        list(str("a"), "5401", "5502", "82 0000000000000000", list("40", "5403")));
    assertWire(
        new Maybe(
            Optional.empty(),
            OptionalInt.empty(),
            OptionalLong.empty(),
            OptionalDouble.empty(),
            null),
        "45");
    assertWire(new TypeRef<Optional<String>>() {}, Optional.empty(), "40");
  }
}
