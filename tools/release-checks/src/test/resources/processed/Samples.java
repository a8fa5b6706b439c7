package processed;

import com.google.auto.value.AutoValue;
import com.google.auto.value.extension.memoized.Memoized;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.NonNull;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.SuperBuilder;

/** Classes that annotation processors complete. ProcessorsTest compiles this file. */
public class Samples {
  @Value
  @Builder
  static class Job {
    String name;
    @Builder.Default int retries = 3;
    @Singular List<String> tags;
  }

  @Data
  static class Bean {
    @NonNull private final String name;
    private int retries = 3;
  }

  @SuperBuilder
  @EqualsAndHashCode
  abstract static class Event {
    private final String name;
    @Builder.Default private final int retries = 3;
  }

  @SuperBuilder(setterPrefix = "with")
  @EqualsAndHashCode(callSuper = true)
  static class Shipped extends Event {
    @Singular private final Map<String, Integer> parcels;
    @Singular private final Set<String> notes;
  }

  @AmqpSubtypes({Point.class, Dot.class})
  interface Shape {}

  @AmqpComposite(descriptor = "ex:point", code = 7)
  @AutoValue
  abstract static class Point implements Shape {
    abstract int x();

    @AmqpField(type = AmqpType.UINT)
    abstract int y();
  }

  @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
  @AutoValue
  abstract static class Level {
    abstract int percent();
  }

  @AmqpComposite(code = 9)
  record Dot(String colour) implements Shape {}

  record Drawing(Point origin, List<Shape> shapes) {}

  @AutoValue
  abstract static class Animal {
    abstract String getName();

    abstract int getRetries();

    abstract boolean isTame();

    abstract ImmutableList<String> getTricks();

    @Memoized
    String label() {
      return getName() + getTricks();
    }

    static Builder builder() {
      return new AutoValue_Samples_Animal.Builder()
          .setRetries(3)
          .setTame(false)
          .setTricks(List.of());
    }

    @AutoValue.Builder
    abstract static class Builder {
      abstract Builder setName(String value);

      abstract Builder setRetries(int value);

      abstract Builder setTame(boolean value);

      abstract Builder setTricks(List<String> value);

      abstract Animal autoBuild();

      Animal build() {
        Animal animal = autoBuild();
        if (animal.getName().isEmpty()) {
          throw new IllegalStateException("no name");
        }
        return animal;
      }
    }
  }

  @AutoValue
  abstract static class Receipt {
    private static long issued;

    abstract int cents();

    abstract long serial();

    static Builder builder() {
      return new AutoValue_Samples_Receipt.Builder();
    }

    @AutoValue.Builder
    abstract static class Builder {
      abstract Builder cents(int value);

      abstract int cents();

      abstract Builder serial(long value);

      abstract Receipt autoBuild();

      Receipt build() {
        return serial(++issued).cents(cents() * 100).autoBuild();
      }
    }
  }

  @org.immutables.value.Value.Immutable
  interface Account {
    String name();

    @org.immutables.value.Value.Default
    default int retries() {
      return 3;
    }

    List<String> tags();

    ImmutableMap<String, Long> limits();

    @org.immutables.value.Value.Derived
    default int length() {
      return name().length();
    }
  }

  @AmqpComposite(code = 8)
  @org.immutables.value.Value.Immutable
  abstract static class AbstractNote {
    @AmqpField(type = AmqpType.SYMBOL)
    abstract String kind();

    abstract Optional<String> text();

    abstract OptionalInt rank();
  }

  static Object job(int retries) {
    return Job.builder().name("n").retries(retries).tag("t").build();
  }

  static Object bean(int retries) {
    var bean = new Bean("n");
    bean.setRetries(retries);
    return bean;
  }

  static Object shipped(int retries) {
    return Shipped.builder().name("n").retries(retries).withParcel("p", 2).build();
  }

  static Object animal(int retries) {
    return Animal.builder()
        .setName("n")
        .setRetries(retries)
        .setTame(true)
        .setTricks(List.of("sit"))
        .build();
  }

  static Object account(int retries) {
    return ImmutableAccount.builder()
        .name("n")
        .retries(retries)
        .addTags("t")
        .putLimits("l", 1)
        .build();
  }

  static Object receipt(int euros) {
    return Receipt.builder().cents(euros).build();
  }

  static Object point(int x) {
    return new AutoValue_Samples_Point(x, 2);
  }

  static Object drawing(int x) {
    return new Drawing((Point) point(x), List.of((Point) point(x), new Dot("red")));
  }

  static Object note(int rank) {
    return ImmutableNote.builder().kind("k").rank(rank).build();
  }
}
