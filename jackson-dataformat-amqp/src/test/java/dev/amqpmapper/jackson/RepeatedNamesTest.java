package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.ObjectMapper;

/** A factory remembers runs of property names as distinct, and must never let a repeat through. */
class RepeatedNamesTest {
  private static final List<String> NAMES =
      List.of("id", "name", "Aa", "BB", "größe", "a", "b", "c", "d", "e", "f", "x".repeat(65));

  /** An entry whose value is null or an object, and whose name may be a bean's property. */
  private record Entry(String name, boolean isProperty, List<Entry> object) {}

  private final ObjectMapper mapper = new ObjectMapper(new AmqpFactory());

  @Test
  void refusesARepeatAfterARunThatItKnows() throws Exception {
    List<Entry> known = List.of(new Entry("id", true, null), new Entry("name", true, null));
    written(mapper, out -> write(out, known));
    for (boolean isProperty : new boolean[] {true, false}) {
      List<Entry> repeated = new ArrayList<>(known);
      repeated.add(new Entry("id", isProperty, null));
      assertThatThrownBy(() -> written(mapper, out -> write(out, repeated)))
          .isInstanceOf(StreamWriteException.class)
          .hasMessageStartingWith("Duplicate map key \"id\"");
    }
  }

  /** There are more runs than the factory has room for, and threads race to enter them. */
  @Test
  void writesAndRefusesWhatThePlainWriterDoes() {
    long refused =
        IntStream.range(0, 20_000)
            .parallel()
            .filter(seed -> !isWritten(object(new SplittableRandom(seed), 2)))
            .count();
    assertThat(refused).isBetween(4_000L, 16_000L);
  }

  private boolean isWritten(List<Entry> object) {
    byte[] expected;
    try {
      expected = write(new AmqpWriter(), object).toByteArray();
    } catch (EncodeException e) {
      assertThatThrownBy(() -> written(mapper, out -> write(out, object)))
          .isInstanceOf(StreamWriteException.class)
          .hasMessageStartingWith(e.reason());
      return false;
    }
    assertThatCode(() -> assertThat(written(mapper, out -> write(out, object))).isEqualTo(expected))
        .doesNotThrowAnyException();
    return true;
  }

  private static List<Entry> object(SplittableRandom random, int depth) {
    List<Entry> entries = new ArrayList<>();
    for (int left = random.nextInt(7); left > 0; left--) {
      String name = NAMES.get(random.nextInt(NAMES.size()));
      boolean nests = depth > 0 && random.nextInt(5) == 0;
      entries.add(
          new Entry(name, random.nextInt(6) != 0, nests ? object(random, depth - 1) : null));
    }
    return entries;
  }

  private static void write(JsonGenerator out, List<Entry> object) throws Exception {
    if (object == null) {
      out.writeNull();
      return;
    }
    out.writeStartObject();
    for (Entry entry : object) {
      if (entry.isProperty) {
        out.writeName(new SerializedString(entry.name));
      } else {
        out.writeName(entry.name);
      }
      write(out, entry.object);
    }
    out.writeEndObject();
  }

  private static AmqpWriter write(AmqpWriter out, List<Entry> object) {
    if (object == null) {
      return out.writeNull();
    }
    out.beginMap();
    object.forEach(entry -> write(out.writeString(entry.name), entry.object));
    return out.endMap();
  }
}
