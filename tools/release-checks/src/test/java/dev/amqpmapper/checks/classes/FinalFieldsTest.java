package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.again;
import static dev.amqpmapper.checks.classes.Trips.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.AtomicDouble;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fields that no constructor takes and no setter can set. */
class FinalFieldsTest {
  private static final List<String> EVERYONE = new ArrayList<>(List.of("all"));

  record Sent(List<String> members) {}

  static final class Direct {
    final List<String> members = EVERYONE;
  }

  static final class Wrapped {
    final List<String> members = Collections.synchronizedList(EVERYONE);
  }

  static final class Fetched {
    private static final Map<String, List<String>> TEAMS = Map.of("a", EVERYONE);
    final List<String> members = team("a");

    static List<String> team(String name) {
      return TEAMS.get(name);
    }
  }

  static class Group {
    final List<String> members;

    Group(List<String> members) {
      this.members = members;
    }
  }

  static final class Inherited extends Group {
    Inherited() {
      super(EVERYONE);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSharedCollectionIsNeverRefilled(Wire wire) {
    for (Class<?> type : List.of(Direct.class, Wrapped.class, Fetched.class, Inherited.class)) {
      assertThatThrownBy(() -> as(wire.mapper(), new Sent(List.of("x")), type))
          .isInstanceOf(DecodeException.class)
          .hasMessageContaining(
              ".members is final, and holds a container that other objects share; give each object its own");
      assertThat(as(wire.mapper(), new Sent(List.of("all")), type))
          .extracting("members")
          .isEqualTo(List.of("all"));
      assertThat(EVERYONE).containsExactly("all");
    }
  }

  static final class Own {
    final List<String> copied = new ArrayList<>(EVERYONE);
    final List<String> made = Lists.newArrayList(EVERYONE);
    final List<String> collected =
        EVERYONE.stream().collect(Collectors.toCollection(ArrayList::new));
    final List<String> helped = Collections.synchronizedList(fresh());
    final Set<DayOfWeek> days = EnumSet.of(DayOfWeek.MONDAY);
    final Set<String> ordered = new LinkedHashSet<>(List.of("a", "b"));
    final List<String> view = Collections.unmodifiableList(copied);
    final AtomicLong hits = new AtomicLong(1);
    final AtomicReference<String> last = new AtomicReference<>("none");
    final StringBuilder log = new StringBuilder("start");
    final BitSet flags = new BitSet();
    final Collection<String> any = new ArrayList<>();

    static List<String> fresh() {
      List<String> list = new ArrayList<>();
      list.addAll(EVERYONE);
      return list;
    }
  }

  @ParameterizedTest
  @EnumSource
  void anObjectsOwnContainersAreRefilled(Wire wire) {
    var own = new Own();
    Stream.of(own.copied, own.made, own.collected, own.helped).forEach(list -> list.set(0, "x"));
    own.days.add(DayOfWeek.FRIDAY);
    own.ordered.remove("a");
    own.ordered.add("a");
    own.hits.set(7);
    own.last.set("y");
    own.log.append('!');
    own.flags.set(9);
    own.any.add("z");

    Own read = again(wire, own);
    assertThat(List.of(read.copied, read.made, read.collected, read.helped, read.view))
        .containsOnly(List.of("x"));
    assertThat(read.days).containsExactly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    assertThat(read.any).containsExactly("z");
    assertThat(read.ordered).containsExactly("b", "a");
    assertThat(List.of(read.hits, read.last, read.log, read.flags))
        .hasToString("[7, y, start!, {9}]");
    assertThat(EVERYONE).containsExactly("all");
  }

  static final class Fixed {
    final String name;
    final int version = 2;
    final DayOfWeek day = DayOfWeek.MONDAY;
    final BigDecimal rate = new BigDecimal("1.5");
    final List<String> kinds = List.of("a");
    final ImmutableList<String> more = ImmutableList.of("b");
    final Pattern word = Pattern.compile("[a-z]+");
    final int length;

    Fixed(String name) {
      this.name = name;
      this.length = name.length();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aConstantIsWrittenAndReadsBack(Wire wire) {
    assertThat(again(wire, new Fixed("abc")))
        .usingRecursiveComparison()
        .ignoringFields("word")
        .isEqualTo(new Fixed("abc"));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DBUS")
  void aConstantMayBeAbsentButNotDifferent(Wire wire) {
    Mapper mapper = wire.mapper();
    assertThat(as(mapper, Map.of("name", "abc"), Fixed.class))
        .usingRecursiveComparison()
        .ignoringFields("word")
        .isEqualTo(new Fixed("abc"));
    assertThatThrownBy(() -> as(mapper, Map.of("name", "abc", "version", 1), Fixed.class))
        .hasMessageStartingWith(
            "Fixed.version is final, and its class gives it another value than 1; take it as a constructor parameter");
    assertThatThrownBy(() -> as(mapper, Map.of("name", "abc", "kinds", List.of("z")), Fixed.class))
        .hasMessageStartingWith(
            "Fixed.kinds is final, and its class gives it another value than list of 1");
  }

  static final class Stamped {
    final UUID id = UUID.randomUUID();
  }

  static final class Timed {
    final long id = Math.max(0, now());

    static long now() {
      return System.nanoTime() / 1000;
    }
  }

  static final class Counted {
    static int next;
    final int id = next++;
  }

  static final class Buffered {
    final byte[] id = new byte[4];
  }

  static final class Built {
    final String name;
    final Instant id = Instant.now();

    private Built(Builder builder) {
      name = builder.name;
    }

    static final class Builder {
      String name = "n";

      Built build() {
        return new Built(this);
      }
    }
  }

  static final class Nested {
    final Own id = new Own();
  }

  @ParameterizedTest
  @EnumSource
  void aFieldThatCannotBeSetIsNamed(Wire wire) {
    for (Object value :
        List.of(
            new Stamped(),
            new Timed(),
            new Counted(),
            new Buffered(),
            new Nested(),
            new Built.Builder().build())) {
      assertThatThrownBy(() -> wire.mapper().write(value))
          .isInstanceOf(ModelException.class)
          .hasMessage(
              "%s.id: it is final, and no constructor or builder takes it, so it could not be read back. Add a parameter for it, make it non-final, or mark it @AmqpIgnore",
              value.getClass().getSimpleName());
    }
  }

  static final class Ping {}

  static final class Cached {
    @AmqpIgnore transient int hash;
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DBUS")
  void stateThatIsAllTransientIsNotWrittenAsNothing(Wire wire) {
    Mapper mapper = wire.mapper();
    assertThatThrownBy(() -> mapper.write(new AtomicDouble(2.5)))
        .isInstanceOf(EncodeException.class)
        .hasMessage(
            "AtomicDouble would be written empty, since its state is all transient, as in AtomicDouble.value; add a codec for it, or mark such fields @AmqpIgnore at AtomicDouble");
    assertThatThrownBy(() -> mapper.write(ArrayListMultimap.create()))
        .hasMessageContaining("all transient");
    assertThatThrownBy(() -> mapper.write(HashBasedTable.create()))
        .isInstanceOf(MapperException.class);

    byte[] empty = mapper.write(new Ping());
    assertThat(mapper.write(new Cached())).isEqualTo(empty);
    assertThat(mapper.read(empty, AtomicDouble.class).get()).isZero();
  }

  static final class Marker {
    final transient Logger log = Logger.getLogger("marker");
    final transient Object lock = new Object();
    final transient List<Runnable> listeners = new ArrayList<>();
    transient int count;
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DBUS")
  void aMarkerIsRefusedOnlyOnceItHoldsSomething(Wire wire) {
    Mapper mapper = wire.mapper();
    var marker = new Marker();
    assertThat(mapper.write(marker)).isEqualTo(mapper.write(new Ping()));
    marker.count++;
    assertThatThrownBy(() -> mapper.write(marker))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("all transient, as in Marker.count");
  }
}
