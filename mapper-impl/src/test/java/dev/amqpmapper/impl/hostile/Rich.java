package dev.amqpmapper.impl.hostile;

import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/** A model that uses every kind of binding. */
@AmqpComposite(descriptor = "example:rich", code = 1)
public record Rich(
    @AmqpField(type = AmqpType.UINT) int count,
    @AmqpField(defaultValue = "none") String text,
    @AmqpField(multiple = true) List<Symbol> tags,
    Shape shape,
    @AmqpField(multiple = true) Shape[] shapes,
    Map<String, Rich> children,
    Set<List<Long>> paths,
    SortedMap<Instant, Level> levels,
    Optional<Plain> plain,
    double[] samples,
    char[][] grid,
    BigDecimal amount,
    BigInteger serial,
    ZonedDateTime due,
    Duration pause,
    UUID id,
    byte[] data,
    Object anything,
    @AmqpUnknownFields List<Object> rest) {

  /** Alternatives with and without descriptors. */
  public sealed interface Shape {}

  /** A described list that checks its values. */
  @AmqpComposite(code = 2)
  public record Circle(@AmqpField(mandatory = true) Float radius) implements Shape {
    public Circle {
      if (radius < 0) {
        throw new IllegalArgumentException("negative radius");
      }
    }
  }

  /** A described map. */
  @AmqpComposite(code = 3, encoding = AmqpComposite.Encoding.MAP)
  public record Box(short w, boolean h, @AmqpUnknownFields Map<Object, Object> rest)
      implements Shape {}

  /** A bare value. */
  @AmqpRestricted(source = AmqpType.SYMBOL)
  public record Named(String name) implements Shape {}

  /** A described choice. */
  @AmqpRestricted(code = 4, source = AmqpType.UBYTE)
  public enum Level {
    @AmqpChoice("0")
    LOW,
    @AmqpChoice(value = "1", fallback = true)
    HIGH
  }

  /** A class with no annotation. */
  public record Plain(long a, OptionalInt b, DayOfWeek c) {}

  /** Returns a value in which every field is set. */
  public static Rich sample(Map<String, Rich> children) {
    return new Rich(
        300,
        "größe",
        List.of(Symbol.of("a"), Symbol.of("b")),
        new Box((short) 1, true, Map.of(Symbol.of("z"), 1)),
        new Shape[] {new Circle(1f), new Circle(2f)},
        children,
        Set.of(List.of(1L, 1L << 40)),
        new TreeMap<>(Map.of(Instant.EPOCH, Level.LOW)),
        Optional.of(new Plain(1, OptionalInt.of(2), DayOfWeek.MONDAY)),
        new double[] {0.5},
        new char[][] {{'a'}},
        new BigDecimal("1.50"),
        BigInteger.TEN,
        ZonedDateTime.parse("2026-01-02T03:04+01:00[Europe/Oslo]"),
        Duration.ofSeconds(1),
        new UUID(1, 2),
        new byte[] {1},
        List.of(new Circle(3f)),
        List.of(true));
  }
}
