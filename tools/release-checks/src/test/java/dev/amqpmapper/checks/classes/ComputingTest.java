package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.again;
import static dev.amqpmapper.checks.classes.Trips.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Constructors that do more with a parameter than store it. */
class ComputingTest {
  static class Price {
    final long cents;

    Price(long cents) {
      this.cents = cents * 100;
    }
  }

  static final class Offer extends Price {
    Offer(long cents) {
      super(cents);
    }
  }

  record Tagged(String id) {
    Tagged {
      id = "id-" + id;
    }
  }

  record Timeout(long limit) {
    Timeout {
      limit /= 1000;
    }
  }

  record Path(List<String> steps) {
    Path {
      steps = Stream.concat(Stream.of("root"), steps.stream()).toList();
    }
  }

  record Hex(String digits) {
    Hex {
      digits = digits.substring(2);
    }
  }

  static final class Salary {
    final int yearly;

    private Salary(Builder builder) {
      yearly = builder.amount;
    }

    static final class Builder {
      private int amount;

      Builder yearly(int thousands) {
        amount = 1000 * thousands;
        return this;
      }

      Salary build() {
        return new Salary(this);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneThatComputesIsNotAppliedTwice(Wire wire) {
    Map.of(
            new Price(5),
            "Price.cents was read as 500, which its constructor or builder turns into 50000",
            new Offer(5),
            "Price.cents was read as 500, which its constructor or builder turns into 50000",
            new Tagged("a"),
            "Tagged.id was read as \"id-a\", which",
            new Timeout(30_000),
            "Timeout.limit was read as 30, which its constructor or builder turns into 0",
            new Path(List.of("a")),
            "Path.steps was read as list of 2, which",
            new Hex("0xabc"),
            "Hex.digits was read as \"abc\", which",
            new Salary.Builder().yearly(2).build(),
            "Salary.yearly was read as 2000, which")
        .forEach(
            (value, message) ->
                assertThatThrownBy(() -> again(wire, value))
                    .isInstanceOf(DecodeException.class)
                    .hasMessageStartingWith(message)
                    .hasMessageContaining(
                        "; add one that stores it as it is, and mark that @AmqpCreator"));
  }

  static final class Total {
    long cents;

    Total(long cents) {
      this.cents = cents;
      this.cents *= 100;
    }
  }

  record Amount(long cents) {
    Amount {
      cents *= 100;
    }

    @AmqpCreator
    static Amount ofCents(long cents) {
      return new Amount(cents / 100);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFieldThatIsNotFinalOrAMarkedCreatorGivesTheRightValue(Wire wire) {
    assertThat(again(wire, new Total(5)).cents).isEqualTo(500);
    assertThat(again(wire, new Amount(5)).cents()).isEqualTo(500);
  }

  record Raw(String name, int level, long rounded, List<String> tags, byte[] key) {}

  record Tidy(String name, int level, long rounded, List<String> tags, byte[] key) {
    Tidy {
      name = name.strip().toLowerCase(Locale.ROOT);
      level = Math.max(0, Math.min(level, 9));
      rounded = rounded / 10 * 10;
      tags = tags.stream().sorted().distinct().toList();
      key = Arrays.copyOf(key, 2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneThatNormalisesIsApplied(Wire wire) {
    Tidy read =
        as(
            wire.mapper(),
            new Raw(" Ann ", -4, 7, List.of("b", "a", "b"), new byte[] {1}),
            Tidy.class);
    assertThat(read)
        .extracting("name", "level", "rounded", "tags", "key")
        .containsExactly("ann", 0, 0L, List.of("a", "b"), new byte[] {1, 0});
    assertThat(again(wire, read)).usingRecursiveComparison().isEqualTo(read);
  }

  static final class Cell {
    int value;
  }

  record Sheet(List<Cell> cells) {
    Sheet {
      cells = cells.stream().map(Sheet::copy).toList();
    }

    static Cell copy(Cell cell) {
      var copy = new Cell();
      copy.value = cell.value;
      return copy;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDeepCopyOfObjectsThatCannotBeComparedIsTrusted(Wire wire) {
    var cell = new Cell();
    cell.value = 4;
    assertThat(again(wire, new Sheet(List.of(cell))).cells())
        .extracting("value")
        .containsExactly(4);
  }
}
