package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.UnsignedInt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ClassesTest {
  static class Base<T> {
    private static int notMapped;
    private T id;
    private transient int alsoNotMapped;
  }

  @AmqpComposite
  private static class Derived extends Base<UnsignedInt> {
    private String name;
    @AmqpIgnore private int ignored;

    private Derived() {}

    Derived(long id, String name) {
      super.id = UnsignedInt.of(id);
      this.name = name;
    }
  }

  static final class Extended extends Derived {
    int extra;
  }

  @AmqpComposite
  static final class Immutable {
    private final String first;
    private final String last;
    private final List<Integer> scores;
    private int visits;

    /** The parameters are in another order than the fields, and named otherwise. */
    Immutable(String b, Collection<Integer> c, String a) {
      this.first = a;
      this.last = requireNonNull(b);
      this.scores = List.copyOf(c);
    }
  }

  @AmqpComposite
  static final class Made {
    private final int value;
    private final transient boolean byFactory;

    private Made(int value, boolean byFactory) {
      this.value = value;
      this.byFactory = byFactory;
    }

    @AmqpCreator
    static Made of(int value) {
      return new Made(value, true);
    }
  }

  @AmqpComposite
  record Range(int from, int to) {
    Range {
      if (from > to) {
        throw new IllegalArgumentException("from is after to");
      }
    }
  }

  @AmqpComposite
  record Ranges(List<Range> all) {}

  @AmqpComposite
  record Cached(int value, @AmqpIgnore Optional<String> memo, @AmqpIgnore long hits) {}

  static class Audited {
    final transient List<String> calls = new ArrayList<>();

    @AmqpAfterRead
    private void loaded() {
      calls.add("base");
    }
  }

  @AmqpComposite
  static final class Hooked extends Audited {
    int revision;

    @AmqpBeforeWrite
    void saving() throws IOException {
      if (++revision > 1) {
        throw new IOException("written twice");
      }
    }

    @AmqpAfterRead
    void loaded() {
      calls.add("revision " + revision);
    }
  }

  @Test
  void privateFieldsGoSuperclassFirstWithTypeVariablesResolved() {
    assertWire(new Derived(7, "n"), list("5207", str("n")));
  }

  @Test
  void aSubclassThatWouldLoseFieldsIsRefused() {
    var type = new TypeRef<Derived>() {};
    assertThatThrownBy(() -> Checks.MAPPER.write(new Extended(), type))
        .isInstanceOf(EncodeException.class)
        .hasMessage(
            "Writing Extended as Derived would lose its field extra; register it, or list it in @AmqpSubtypes at Derived");
    assertThat(Checks.MAPPER.write(new Derived(0, null) {}, type)).isEqualTo(bytes(list("43")));
  }

  @Test
  void aConstructorsParametersAreMatchedByWhatTheyAreAssignedTo() {
    var value = new Immutable("last", List.of(1), "first");
    value.visits = 2;
    assertWire(value, list(str("first"), str("last"), list("5401"), "5402"));
  }

  @Test
  void aMarkedFactoryIsUsed() {
    assertThat(Checks.MAPPER.read(bytes(list("5401")), Made.class).byFactory).isTrue();
  }

  @Test
  void whatAConstructorThrowsIsTheCause() {
    assertThatThrownBy(
            () -> Checks.MAPPER.read(bytes(list(list(list("5402", "5401")))), Ranges.class))
        .isInstanceOf(DecodeException.class)
        .hasMessage(
            "Range refused the values: IllegalArgumentException: from is after to at Ranges.all[0] (offset 6)")
        .cause()
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anIgnoredComponentIsEmptyOrZero() {
    assertThat(Checks.MAPPER.write(new Cached(1, Optional.of("m"), 9)))
        .isEqualTo(bytes(list("5401")));
    assertReads(list("5401"), new Cached(1, Optional.empty(), 0));
  }

  @Test
  void hooksRunBeforeWritingAndAfterReading() {
    var value = new Hooked();
    byte[] written = Checks.MAPPER.write(value);
    assertThat(written).isEqualTo(bytes(list("5401")));
    assertThat(Checks.MAPPER.read(written, Hooked.class).calls)
        .containsExactly("base", "revision 1");
    assertUnwritable(value, "IOException: written twice at Hooked");
  }

  @Test
  void aLocalRecordIsMapped() {
    record Local(int x) {}
    assertWire(new Local(1), map(str("x"), "5401"));
  }
}
