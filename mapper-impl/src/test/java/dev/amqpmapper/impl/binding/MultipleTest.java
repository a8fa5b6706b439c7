package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MultipleTest {
  @AmqpComposite(code = 1)
  record Point(int x) {}

  @AmqpComposite
  record Words(@AmqpField(multiple = true, type = AmqpType.SYMBOL) List<String> words) {}

  @AmqpComposite
  record Some(@AmqpField(multiple = true, mandatory = true) int[] numbers) {}

  @AmqpComposite
  record Kinds(
      @AmqpField(multiple = true) Point[] points,
      @AmqpField(multiple = true) Set<DayOfWeek> days,
      @AmqpField(multiple = true) List<Boolean> flags) {}

  @AmqpComposite
  record Rows(@AmqpField(multiple = true) List<List<Integer>> rows) {}

  @AmqpComposite
  record Locales(@AmqpField(multiple = true, defaultValue = "en-US") List<Symbol> locales) {}

  @Test
  void valuesAreWrittenAsAnArray() {
    assertWire(new Words(List.of("a")), list(array("a3", "01 'a'")));
    assertWire(
        new Kinds(new Point[] {new Point(1)}, Set.of(DayOfWeek.MONDAY), List.of(true)),
        list(
            array("00 5301 d0", "00000006 00000001 5401"),
            array("a3", "06 'MONDAY'"),
            array("56", "01")));
  }

  @Test
  void noneIsWrittenAsNull() {
    assertWire(new Words(List.of()), "45");
    assertThat(Checks.MAPPER.write(new Words(null))).isEqualTo(bytes("45"));
  }

  @Test
  void nullAndAnEmptyArrayReadAsEmpty() {
    assertReads(Checks.STRICT, list("40"), new Words(List.of()));
    assertReads(Checks.STRICT, list(array("a3")), new Words(List.of()));
    assertReads("45", new Kinds(new Point[0], Set.of(), List.of()));
    assertReads(list(array("a3")), new Locales(List.of(Symbol.of("en-US"))));
  }

  @Test
  void aBareValueReadsAsOne() {
    assertReads(Checks.STRICT, list("5407"), new Some(new int[] {7}));
    assertReads(
        Checks.STRICT,
        list("00 5301" + list("5401"), sym("MONDAY"), "41"),
        new Kinds(new Point[] {new Point(1)}, Set.of(DayOfWeek.MONDAY), List.of(true)));
  }

  @Test
  void aListStandsForTheArrayUnlessItCanBeOneValue() {
    assertReads(list(list(sym("a"), str("b"))), new Words(List.of("a", "b")));
    assertReads(list(list("5401", "5402")), new Rows(List.of(List.of(1, 2))));
    assertUnreadable(
        Checks.STRICT,
        list(list(sym("a"))),
        Words.class,
        "Expected symbol but found list at Words.words[0] (offset 3)");
  }

  @Test
  void mandatoryNeedsAtLeastOne() {
    assertUnwritable(new Some(new int[0]), "Mandatory field has no value at Some.numbers");
    assertUnreadable(
        list(array("71")), Some.class, "Mandatory field has no value at Some.numbers (offset 3)");
  }
}
