package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.again;
import static dev.amqpmapper.checks.classes.Trips.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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

  record Appended(List<String> items) {
    Appended {
      items = new ArrayList<>(items);
      items.add("end");
    }
  }

  static final class Reversed {
    final List<String> items;

    Reversed(List<String> items) {
      this.items = items;
      Collections.reverse(this.items);
    }
  }

  static final class Scaled {
    final int[] items;

    Scaled(int[] items) {
      this.items = items;
      for (int i = 0; i < items.length; i++) {
        items[i] *= 2;
      }
    }
  }

  record Seconds(long items) {
    Seconds {
      items = Duration.ofMillis(items).toSeconds();
    }
  }

  record Kilos(long items) {
    Kilos {
      items = (long) (items * 0.001);
    }
  }

  record Hooked(long items) {
    Hooked {
      items *= 2;
    }

    @AmqpBeforeWrite
    void audit() {}
  }

  @ParameterizedTest
  @EnumSource
  void soIsOneThatWorksInPlaceOrEndsInZero(Wire wire) {
    for (Object value :
        List.of(
            new Appended(List.of("a")),
            new Reversed(new ArrayList<>(List.of("a", "b"))),
            new Scaled(new int[] {1, 2}),
            new Seconds(30_000),
            new Kilos(30_000),
            new Hooked(1))) {
      assertThatThrownBy(() -> again(wire, value), "%s", value)
          .isInstanceOf(DecodeException.class)
          .hasMessageStartingWith(value.getClass().getSimpleName() + ".items ")
          .hasMessageContaining("mark that @AmqpCreator");
    }
  }

  record Roles(Set<String> roles) {
    Roles {
      roles = new TreeSet<>(roles);
      roles.add("user");
    }
  }

  @ParameterizedTest
  @EnumSource
  void addingWhatIsThereAlreadyOnlyTidies(Wire wire) {
    assertThat(again(wire, new Roles(Set.of("admin"))).roles()).containsExactly("admin", "user");
  }

  static final class Volume {
    private int level;
    private String name;
    public String note;

    Volume(int level, String name, String note) {
      this.level = level > 10 ? 10 : level;
      setName(name);
      this.note = note.strip();
    }

    void setLevel(int level) {
      this.level = level;
    }

    void setName(String name) {
      this.name = name.strip();
    }
  }

  record Knob(int level, String name, String note) {}

  @ParameterizedTest
  @EnumSource
  void aFieldThatAnyoneMaySetKeepsWhatWasSent(Wire wire) {
    assertThat(as(wire.mapper(), new Knob(11, " a ", " b "), Volume.class))
        .extracting("level", "name", "note")
        .containsExactly(11, "a", " b ");
  }

  static final class Range {
    final int value;
    final int max;
    final String name;

    private Range(Builder builder) {
      value = builder.value;
      max = builder.max;
      name = builder.name;
    }

    static final class Builder {
      private int value;
      private int max = 3;
      private String name = "";

      Builder value(int wanted) {
        value = Math.min(wanted, max);
        return this;
      }

      Builder max(int bound) {
        max = bound;
        return this;
      }

      Builder name(String text) {
        name = text.strip().toLowerCase(Locale.ROOT);
        return this;
      }

      Range build() {
        return new Range(this);
      }
    }
  }

  record Bounds(int value, int max, String name) {}

  @ParameterizedTest
  @EnumSource
  void aBuilderMayTidyOnlyText(Wire wire) {
    assertThat(as(wire.mapper(), new Bounds(2, 9, " A"), Range.class).name).isEqualTo("a");
    assertThatThrownBy(() -> again(wire, new Range.Builder().max(9).value(7).build()))
        .hasMessageStartingWith(
            "Range.value was read as 7, which its constructor or builder turns into 3");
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
