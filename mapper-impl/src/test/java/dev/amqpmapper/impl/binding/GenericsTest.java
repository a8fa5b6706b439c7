package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.Checks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GenericsTest {
  @AmqpComposite(code = 1)
  record Item(int id) {}

  @AmqpComposite
  record Page<T>(List<T> items, T[] pinned, Map<String, ? extends T> byName) {}

  @AmqpComposite
  record Bounded<T extends Comparable<T>>(T value, List<?> anything, Number number) {}

  @AmqpComposite
  record Tree(int value, List<Tree> children) {}

  @AmqpComposite(code = 2)
  record Ping(Pong[] replies) {}

  @AmqpComposite(code = 3)
  record Pong(Optional<Ping> next) {}

  sealed interface Expression {}

  @AmqpRestricted
  record Constant(int value) implements Expression {}

  @AmqpComposite(code = 4)
  record Sum(Expression left, Expression right) implements Expression {}

  private static final String ITEM = "00 5301" + list("5401");

  @Test
  void typeArgumentsReachCollectionsArraysAndWildcards() {
    var type = new TypeRef<Page<Item>>() {};
    String expected = list(list(ITEM), array("00 5301 d0"), map(str("k"), ITEM));
    var item = new Item(1);
    assertThat(Checks.MAPPER.write(new Page<>(List.of(item), new Item[0], Map.of("k", item)), type))
        .isEqualTo(bytes(expected));

    Page<Item> page = Checks.STRICT.read(bytes(expected), type);
    assertThat(page.items()).containsExactly(item);
    assertThat(page.pinned()).isInstanceOf(Item[].class).isEmpty();
    assertThat(page.byName().get("k")).isEqualTo(item);
  }

  @Test
  void withNoTypeArgumentsValuesAreWrittenByTheirClass() {
    assertThat(Checks.MAPPER.write(new Page<>(List.of(new Item(1)), null, null)))
        .isEqualTo(bytes(list(list(ITEM))));
    assertWire(new Bounded<>("a", List.of(1L), 2), list(str("a"), list("5501"), "5402"));
    assertUnreadable(
        list("40", "40", "41"),
        Bounded.class,
        "Expected Number but found boolean at Bounded<Comparable<Object>>.number (offset 5)");
  }

  @Test
  void aPollutedCollectionIsAnEncodeException() {
    @SuppressWarnings("unchecked")
    var polluted = (List<Tree>) (List<?>) List.of("text");
    assertUnwritable(
        new Tree(0, polluted), "Expected Tree but found java.lang.String at Tree.children[0]");
  }

  @Test
  void typesMayReferToThemselvesAndEachOther() {
    assertWire(new Tree(1, List.of(new Tree(2, null))), list("5401", list(list("5402"))));
    assertWire(
        new Pong(Optional.of(new Ping(new Pong[0]))),
        "00 5303" + list("00 5302" + list(array("00 5303 d0"))));
    assertWire(
        new Sum(new Constant(1), new Sum(new Constant(2), null)),
        "00 5304" + list("5401", "00 5304" + list("5402")));
  }
}
