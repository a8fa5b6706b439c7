package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.again;
import static dev.amqpmapper.checks.classes.Trips.as;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.testing.Generation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Builders that people write by hand, and the values that a class gives its own fields. */
class BuildersTest {
  static final class Pizza {
    final String base;
    final int size;
    final boolean isHot;
    final List<String> toppings;
    String note;

    private Pizza(Builder builder) {
      base = builder.base;
      size = builder.inches;
      isHot = builder.hot;
      toppings = List.copyOf(builder.toppings);
    }

    static Builder margherita() {
      return new Builder("thin").add("basil");
    }

    static final class Builder {
      private final String base;
      private final List<String> toppings = new ArrayList<>(List.of("cheese"));
      private int inches = 10;
      private boolean hot;

      Builder(String base) {
        this.base = base;
      }

      Builder withSize(int value) {
        inches = value;
        return this;
      }

      void setHot(boolean value) {
        hot = value;
      }

      Builder add(String topping) {
        toppings.add(topping);
        return this;
      }

      Pizza bake() {
        return new Pizza(this);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFieldGoesToTheBuildersConstructorMethodOrField(Wire wire) {
    Pizza.Builder builder = Pizza.margherita().withSize(12);
    builder.setHot(true);
    Pizza pizza = builder.bake();
    pizza.note = "quick";
    assertThat(again(wire, pizza))
        .extracting("base", "size", "isHot", "toppings", "note")
        .containsExactly("thin", 12, true, List.of("cheese", "basil"), "quick");
  }

  @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
  static final class Settings {
    final String name;
    String region = "eu";
    int retries = 3;

    @AmqpField(defaultValue = "9")
    int limit = 1;

    Optional<String> owner;

    Settings(String name) {
      this.name = name;
    }

    Settings(String name, int retries) {
      this.name = name;
      this.retries = retries;
    }
  }

  @ParameterizedTest
  @EnumSource
  void initializersAreKeptOnlyOnRequest(Wire wire) {
    Map<String, String> sent = Map.of("name", "n");
    assertThat(as(wire.mapper(), sent, Settings.class))
        .extracting("region", "retries", "limit", "owner")
        .containsExactly(null, 0, 9, Optional.empty());
    assertThat(as(keeping(wire), sent, Settings.class))
        .extracting("region", "retries", "limit", "owner")
        .containsExactly("eu", 3, 9, Optional.empty());
  }

  @Test
  void aBuildersDefaultsAreKeptOnlyOnRequest() {
    assertThat(as(Wire.AMQP.mapper(), Map.of("base", "b"), Pizza.class))
        .extracting("size", "toppings")
        .containsExactly(0, List.of());
    assertThat(as(keeping(Wire.AMQP), Map.of("base", "b"), Pizza.class))
        .extracting("size", "toppings")
        .containsExactly(10, List.of("cheese"));
  }

  @AmqpComposite
  static final class Route {
    String from = "here";
    int hops = 3;
    String to = "there";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      AMQP         | 45                   | here | 3 | there
      AMQP         | c00402 40 5401       |      | 1 | there
      AMQP         | c00703 a101'a' 5401 40 | a  | 1 |
      MESSAGE_PACK | 91 c0                |      | 3 | there
      MESSAGE_PACK | 93 a1'a' 01 c0       | a    | 1 |
      """)
  void aNullThatIsSentStaysNull(Wire wire, String sent, String from, int hops, String to) {
    assertThat(keeping(wire).read(bytes(sent), Route.class))
        .extracting("from", "hops", "to")
        .containsExactly(from, hops, to);
  }

  @Test
  void aTrailingNullIsSentOnlyWithTrailingNulls() {
    var route = new Route();
    route.to = null;
    AmqpMapper.Builder builder =
        AmqpMapper.builder().generatedCode(Generation.ON).keepInitializers(true);
    assertThat(as(builder.build(), route, Route.class).to).isEqualTo("there");
    assertThat(as(builder.trailingNulls(true).build(), route, Route.class).to).isNull();
  }

  private static Mapper keeping(Wire wire) {
    return wire.mapper(builder -> builder.keepInitializers(true));
  }

  static final class Ticket {
    final String seat;

    Ticket(TicketBuilder builder) {
      seat = builder.seat;
    }
  }

  static final class TicketBuilder {
    String seat;

    Ticket build() {
      return new Ticket(this);
    }
  }

  @Test
  void aBuilderNeedNotBeNested() {
    assertThat(as(Wire.AMQP.mapper(), Map.of("seat", "1A"), Ticket.class).seat).isEqualTo("1A");
  }

  static final class Intent {
    final String mAction;
    final boolean isUrgent;

    private Intent(Builder builder) {
      mAction = builder.verb;
      isUrgent = builder.flag;
    }

    static final class Builder {
      private String verb;
      private boolean flag;

      Builder setAction(String value) {
        verb = value;
        return this;
      }

      Builder urgent(boolean value) {
        flag = value;
        return this;
      }

      Intent build() {
        return new Intent(this);
      }
    }
  }

  @Test
  void aMethodMayLackThePrefixOfItsField() {
    assertThat(as(Wire.AMQP.mapper(), Map.of("mAction", "view", "isUrgent", true), Intent.class))
        .extracting("mAction", "isUrgent")
        .containsExactly("view", true);
  }
}
