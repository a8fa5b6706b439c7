package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.StreamWriteException;

/** The tokens of a bean that has a property with the name of its type id. */
class RepeatedTypeIdTest {
  private static final Object BEAN = new Object();

  private static void write(JsonGenerator out, Object source, String... namesAndValues)
      throws Exception {
    out.writeStartObject(source);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      out.writeName(namesAndValues[i]);
      out.writeString(namesAndValues[i + 1]);
    }
    out.writeEndObject();
  }

  @Test
  void isWrittenOnceWhenBothAgree() throws Exception {
    assertWire(
        written(out -> write(out, BEAN, "type", "dog", "type", "dog", "name", "Rex")),
        "c11704 a104'type' a103'dog' a104'name' a103'Rex'");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 200})
  void leavesWhatIsAroundItWhole(int others) throws Exception {
    Map<String, Object> expected = new TreeMap<>(Map.of("type", "dog", "last", "x".repeat(others)));
    byte[] bytes =
        written(
            out -> {
              out.writeStartArray();
              out.writeStartObject(BEAN);
              for (int i = 0; i <= others; i++) {
                if (i == 0 || i == others) {
                  out.writeName("type");
                  out.writeString("dog");
                }
                out.writeName("k" + i);
                write(out, BEAN, "type", "cat", "type", "cat");
                expected.put("k" + i, Map.of("type", "cat"));
              }
              out.writeName("last");
              out.writeString("x".repeat(others));
              out.writeEndObject();
              out.writeBoolean(true);
              out.writeEndArray();
            });
    assertThat(AmqpMapper.builder().strict(true).build().read(bytes))
        .isEqualTo(List.of(expected, true));
  }

  @Test
  void otherwiseTheErrorSaysWhatToDo() {
    assertFailure(
        () -> written(out -> write(out, BEAN, "type", "dog", "type", null)),
        StreamWriteException.class,
        "Duplicate map key \"type\", with the values \"dog\" and null. If one is a type id, give the other another name, or have it serve as the id with @JsonTypeInfo(include = EXISTING_PROPERTY)");
  }

  @Test
  void whatIsNoBeanCannotRepeatAName() {
    Map<Object, String> map = new LinkedHashMap<>();
    map.put('a', "x");
    map.put("a", "x");
    assertFailure(
        () -> PLAIN.writeValueAsBytes(map), StreamWriteException.class, "Duplicate map key \"a\"");
    assertFailure(
        () -> written(out -> write(out, null, "a", "x", "a", "x")),
        StreamWriteException.class,
        "Duplicate map key \"a\"");
  }

  @Test
  void namesThatOnlyShareAHashCodeAreBothKept() throws Exception {
    assertWire(
        written(out -> write(out, BEAN, "Aa", "x", "BB", "x")),
        "c10f04 a102'Aa' a101'x' a102'BB' a101'x'");
  }
}
