package dev.amqpmapper.cli.names;

import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.value.Symbol;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The described types in which .NET clients send times, as ticks of 100 nanoseconds. */
final class DotNetTypes {
  private static final Instant FIRST_TICK = Instant.parse("0001-01-01T00:00:00Z");

  /** The end of the year 9999. */
  private static final long LAST_TICK = 3_155_378_975_999_999_999L;

  private static final Map<Object, Type> BY_DESCRIPTOR =
      Map.of(
          Symbol.of("com.microsoft:datetime-offset"), Type.scalar(DotNetTypes::explainTime),
          Symbol.of("com.microsoft:timespan"), Type.scalar(DotNetTypes::explainSpan));

  private DotNetTypes() {}

  static @Nullable Type describedBy(Object descriptor) {
    return BY_DESCRIPTOR.get(descriptor);
  }

  private static void explainTime(Node node) {
    if (node.value instanceof Long ticks && ticks >= 0 && ticks <= LAST_TICK) {
      node.meaning = FIRST_TICK.plus(span(ticks)).toString();
    }
  }

  private static void explainSpan(Node node) {
    if (node.value instanceof Long ticks) {
      node.meaning = span(ticks).toString();
    }
  }

  private static Duration span(long ticks) {
    return Duration.ofNanos(100).multipliedBy(ticks);
  }
}
