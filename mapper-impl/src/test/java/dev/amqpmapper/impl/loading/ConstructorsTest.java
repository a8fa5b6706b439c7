package dev.amqpmapper.impl.loading;

import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.testing.Generation;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constructors compiled without the names of their parameters. */
class ConstructorsTest {
  private static final String SOURCE =
      """
      import dev.amqpmapper.annotation.*;
      import java.util.*;

      class Base { final String a, b; Base(String x, String y) { a = x; b = y; } }
      class ViaSuper extends Base { ViaSuper(String y, String x) { super(Objects.requireNonNull(x, "x"), y); } }
      class ViaThis {
        final String a, b;
        ViaThis(String y, String x) { this(x, y, 1000L); }
        private ViaThis(String x, String y, long unused) { a = x; b = y; }
      }
      class ViaSetters {
        String a, b;
        ViaSetters(String y, String x) { setA(x); this.setB(y); }
        void setA(String value) { a = value; }
        void setB(String value) { b = value; }
      }
      class Checked {
        final String a, b;
        Checked(String y, String x) {
          if (x == null || x.length() > 9) throw new IllegalArgumentException("bad " + x);
          a = x;
          b = y != null ? y : "";
        }
      }
      class Named {
        final String a, b;
        @AmqpCreator({"b", "a"}) Named(String y, String x) { a = x.strip(); b = y.strip(); }
      }

      class Copied {
        final List<String> a; final Map<String, Long> b;
        Copied(Map<String, Long> y, List<String> x) { a = Collections.unmodifiableList(new ArrayList<>(x)); b = y == null ? Map.of() : Map.copyOf(y); }
      }
      class Filled { final List<String> a = new ArrayList<>(List.of("stale")); final Map<String, Long> b = new HashMap<>(); }

      class Unrelated { String a; int b; Unrelated(String x, int capacity) { a = x; } }
      class Scaled { final long cents; Scaled(long dollars) { cents = dollars * 100; } }
      class Hashed { String hash; Hashed(String secret) { hash = Integer.toHexString(secret.hashCode()); } }
      class Prefixed { final String id; Prefixed(String x) { id = "id-" + x; } }
      class Floodable { final Set<List<Long>> paths = new HashSet<>(); }
      """;

  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    loader = Sources.load(folder, "Classes", SOURCE);
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ViaSuper", "ViaThis", "ViaSetters", "Checked", "Named"})
  void parametersAreFollowedToTheirFields(String name) throws Exception {
    assertThat(read(name, str("A"), str("B"))).extracting("a", "b").containsExactly("A", "B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Copied", "Filled"})
  void collectionsAreCopiedOrFilled(String name) throws Exception {
    assertThat(read(name, list(str("A")), map(str("B"), "5501")))
        .extracting("a", "b")
        .containsExactly(List.of("A"), Map.of("B", 1L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Unrelated | String a, int b",
        "Scaled | long cents",
        "Hashed | String hash",
        "Prefixed | String id"
      })
  void aParameterThatIsNotStoredAsItIsIsNotTakenForAField(String name, String fields) {
    assertThatThrownBy(() -> read(name, "40", "40"))
        .isInstanceOf(ModelException.class)
        .hasMessage(
            "%s: it has no usable constructor. Add one that stores (%s) as they are, or mark one"
                + " @AmqpCreator, or add one with no parameters and make the fields non-final",
            name, fields);
  }

  @Test
  void aFinalSetWhoseKeysCanBeMadeToCollideIsNotRefilled() {
    assertThatThrownBy(() -> read("Floodable", "40", "40"))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(
            "Floodable.paths: it is final, and no constructor or builder takes it");
  }

  private static Object read(String name, String a, String b) throws ClassNotFoundException {
    return AmqpMapper.builder()
        .generatedCode(Generation.ON)
        .build()
        .read(bytes(map(str("a"), a, str("b"), b)), loader.loadClass(name));
  }
}
