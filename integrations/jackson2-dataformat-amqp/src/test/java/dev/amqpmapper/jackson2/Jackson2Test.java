package dev.amqpmapper.jackson2;

import static dev.amqpmapper.jackson2.Checks.NATIVE;
import static dev.amqpmapper.jackson2.Checks.PLAIN;
import static dev.amqpmapper.jackson2.Checks.assertFailure;
import static dev.amqpmapper.jackson2.Checks.assertWire;
import static dev.amqpmapper.jackson2.Checks.parser;
import static dev.amqpmapper.jackson2.Checks.tokens;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.format.InputAccessor;
import com.fasterxml.jackson.core.format.MatchStrength;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer;
import dev.amqpmapper.testing.Trickle;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What only Jackson 2 has. */
class Jackson2Test {
  private static final Set<Class<?>> BINARY =
      Set.of(
          byte[].class,
          InputStream.class,
          File.class,
          URL.class,
          OutputStream.class,
          DataOutput.class);

  @TempDir Path folder;

  /** Found by reflection, so that a method added by a later Jackson cannot go untested. */
  static Stream<Method> createMethods() {
    return Stream.of(AmqpFactory.class.getMethods()).filter(m -> m.getName().startsWith("create"));
  }

  @ParameterizedTest
  @MethodSource("createMethods")
  void noCreateMethodGivesJson(Method method) throws Exception {
    Class<?>[] types = method.getParameterTypes();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = types[i] == int.class ? (Object) (i - 1) : argument(types[i]);
    }
    if (types.length == 0 || !BINARY.contains(types[0])) {
      assertThatThrownBy(() -> method.invoke(new AmqpFactory(), arguments))
          .isInstanceOf(InvocationTargetException.class)
          .hasCauseInstanceOf(UnsupportedOperationException.class);
      return;
    }
    try (var created = (AutoCloseable) method.invoke(new AmqpFactory(), arguments)) {
      assertThat(created).isInstanceOfAny(AmqpParser.class, AmqpGenerator.class);
    }
  }

  private Object argument(Class<?> type) throws Exception {
    Path file = Files.write(folder.resolve("value"), bytes("41"));
    return Stream.of(
            bytes("41"),
            new char[1],
            "1",
            file.toFile(),
            file.toUri().toURL(),
            JsonEncoding.UTF16_LE,
            new DataInputStream(new Trickle(bytes("41"))),
            new DataOutputStream(new ByteArrayOutputStream()),
            new StringReader("1"),
            new StringWriter())
        .filter(type::isInstance)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "c10100, WEAK_MATCH",
    "005301, WEAK_MATCH",
    "41, INCONCLUSIVE",
    "'', INCONCLUSIVE",
    "7b7d, NO_MATCH"
  })
  void guessesTheFormat(String hex, MatchStrength strength) throws Exception {
    assertThat(new AmqpFactory().hasFormat(new InputAccessor.Std(bytes(hex)))).isEqualTo(strength);
  }

  @Test
  void copiesAMapperOntoAnAmqpFactoryOnly() throws Exception {
    AmqpObjectMapper copy = NATIVE.copy();
    assertThat(copy.getFactory().getCodec()).isSameAs(copy);
    assertWire(copy.writeValueAsBytes(Instant.EPOCH), "830000000000000000");
    assertWire(PLAIN.copy().writeValueAsBytes(7), "5407");
    assertThatThrownBy(() -> NATIVE.copyWith(new JsonFactory()))
        .hasMessage("An AmqpObjectMapper needs an AmqpFactory, not one for JSON");
  }

  @Test
  void honoursAJavaTimeModuleOfTheUsers() throws Exception {
    var module =
        new JavaTimeModule()
            .addSerializer(new LocalDateSerializer(DateTimeFormatter.BASIC_ISO_DATE));
    ObjectMapper mapper = new AmqpObjectMapper().registerModule(module);
    assertWire(
        mapper.writeValueAsBytes(List.of(LocalDate.EPOCH, Instant.EPOCH)),
        "c01402 a108'19700101' 830000000000000000");
  }

  @Test
  void changesAParserThatIsOpen() throws Exception {
    JsonParser parser = parser("c10904 a101'a' 41 a101'a' 42");
    parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    assertFailure(() -> tokens(parser), JsonParseException.class, "Duplicate field 'a'");
    JsonParser renamed = parser("c10502 a101'a' 45");
    renamed.nextToken();
    renamed.nextValue();
    renamed.overrideCurrentName("b");
    assertThat(renamed.currentName()).isEqualTo("b");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
  interface Pet {}

  record Dog(String type, String name) implements Pet {}

  record Kennel(
      String kind,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          Pet pet) {}

  @Test
  void aTypeIdThatAPropertyRepeatsIsWrittenOnce() throws Exception {
    var dog = new Dog("dog", "Rex");
    String wire = "c11704 a104'type' a103'dog' a104'name' a103'Rex'";
    assertWire(Checks.PLAIN.writeValueAsBytes(dog), wire);
    assertWire(
        Checks.PLAIN.writeValueAsBytes(new Kennel("dog", dog)),
        "c12a04 a104'kind' a103'dog' a103'pet'" + wire);

    assertThat(Checks.PLAIN.readValue(bytes(wire), Pet.class)).isEqualTo(new Dog(null, "Rex"));
    assertThatThrownBy(() -> Checks.PLAIN.writeValueAsBytes(new Dog("cat", "Rex")))
        .hasMessageContaining("EXISTING_PROPERTY");
  }
}
