package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.as;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.value.AmqpType;
import java.time.DayOfWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Annotations that stand elsewhere than on the field or class itself. */
class MixInsTest {
  enum Level {
    LOW,
    HIGH
  }

  interface Item {}

  static class Base {
    String secret = "s";
  }

  static final class Theirs extends Base implements Item {
    final int count;
    final Level level;
    transient boolean loaded;

    Theirs(int first, Level second) {
      count = Math.abs(first);
      level = second == null ? Level.LOW : second;
    }

    void load() {
      loaded = true;
    }
  }

  @AmqpComposite(descriptor = "ex:theirs", code = 8)
  abstract static class TheirsMixIn {
    @AmqpField(type = AmqpType.UINT, name = "n")
    int count;

    @AmqpCreator({"count", "level"})
    TheirsMixIn(int count, Level level) {}

    @AmqpAfterRead
    abstract void load();
  }

  interface BaseMixIn {
    @AmqpIgnore
    String getSecret();
  }

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum LevelMixIn {
    @AmqpChoice("1")
    LOW,
    @AmqpChoice("2")
    HIGH
  }

  @AmqpSubtypes(Theirs.class)
  interface ItemMixIn {}

  private static Mapper mixed(Wire wire) {
    return wire.mapper(
        builder -> {
          builder.mixIn(Theirs.class, TheirsMixIn.class);
          builder.mixIn(Base.class, BaseMixIn.class);
          builder.mixIn(Level.class, LevelMixIn.class);
          builder.mixIn(Item.class, ItemMixIn.class);
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      AMQP         | 005308 c00502 5205 5002
      MESSAGE_PACK | 92 05 02
      AMP          | 0005'level' 0001'2' 0001'n' 0001'5' 0000
      DBUS         | 05000000 02
      """)
  void aMixInGivesAClassAnyAnnotation(Wire wire, String expected) {
    assertThat(mixed(wire).write(new Theirs(5, Level.HIGH))).isEqualTo(bytes(expected));
    assertThat(mixed(wire).read(bytes(expected), Theirs.class))
        .extracting("count", "level", "loaded")
        .containsExactly(5, Level.HIGH, true);
  }

  record Order(Item item) {}

  @ParameterizedTest
  @EnumSource
  void aMixInListsSubtypes(Wire wire) {
    assertThat(as(mixed(wire), new Order(new Theirs(5, Level.LOW)), Order.class).item())
        .extracting("count")
        .isEqualTo(5);
  }

  static final class Misspelt {
    @AmqpField(name = "s")
    String secrets;
  }

  @Test
  void aMemberThatStandsForNothingIsAMistake() {
    assertThatThrownBy(
            () -> AmqpMapper.builder().mixIn(Base.class, Misspelt.class).build().write(new Base()))
        .isInstanceOf(ModelException.class)
        .hasMessage(
            "Misspelt.secrets: it has @AmqpField, but Base has no field that it stands for. Name it after a field, or remove the annotation");
    assertThatThrownBy(() -> AmqpMapper.builder().mixIn(Base.class, TheirsMixIn.class).build())
        .hasMessage(
            "TheirsMixIn: Base declares no such constructor. Give the mix-in's constructor the same signature as the class's");
    assertThatThrownBy(() -> AmqpMapper.builder().mixIn(DayOfWeek.class, LevelMixIn.class).build())
        .hasMessageContaining("DayOfWeek has no such constant");
  }

  static final class Bean {
    private boolean on = true;

    @AmqpField(name = "enabled")
    boolean isOn() {
      return on;
    }
  }

  @Test
  void anAccessorsAnnotationIsItsFields() {
    assertThat(Wire.MESSAGE_PACK.mapper().write(new Bean())).isEqualTo(bytes("81 a7'enabled' c3"));
  }
}
