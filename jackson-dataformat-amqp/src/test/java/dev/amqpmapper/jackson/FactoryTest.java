package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.parser;
import static dev.amqpmapper.jackson.Checks.tokens;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.jackson.common.Workspace;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.testing.Trickle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.File;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonEncoding;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

class FactoryTest {
  private static final Limits SMALL = Limits.defaults().withMaxSize(3);

  @TempDir Path folder;

  @Test
  void runsOnTheJacksonThatTheBuildChose() {
    assertThat(PLAIN.version().toString()).isEqualTo(System.getProperty("jackson.version"));
    assertThat(new JsonMapper().tokenStreamFactory().version().toString())
        .isEqualTo(System.getProperty("jackson.version"));
  }

  @Test
  void describesItself() throws Exception {
    var factory = new AmqpFactory();
    assertThat(factory.getFormatName()).isEqualTo("AMQP");
    assertThat(factory.canHandleBinaryNatively()).isTrue();
    assertThat(factory.canParseAsync()).isFalse();
    assertThat(factory.getFormatReadFeatureType()).isEqualTo(AmqpReadFeature.class);
    assertThat(factory.getFormatWriteFeatureType()).isEqualTo(AmqpWriteFeature.class);
    assertThat(List.of(factory.version(), NATIVE.version(), parser("").version()))
        .allSatisfy(
            version -> assertThat(version).hasToString(System.getProperty("project.version")));
  }

  @Test
  void readsAndWritesEveryBinarySourceAndTarget() throws Exception {
    File file = folder.resolve("value").toFile();
    PLAIN.writeValue(file, List.of());
    assertWire(Files.readAllBytes(file.toPath()), "45");
    assertThat(tokens(PLAIN.createParser(file))).isEqualTo("[ ]");
    var bytes = new ByteArrayOutputStream();
    PLAIN.writeValue((DataOutput) new DataOutputStream(bytes), List.of());
    try (JsonGenerator out = PLAIN.createGenerator(bytes, JsonEncoding.UTF16_BE)) {
      out.writeString("a");
    }
    assertWire(bytes.toByteArray(), "45 a101'a'");
  }

  @Test
  void refusesCharactersRatherThanGiveJson() {
    List<ThrowingCallable> calls =
        List.of(
            () -> PLAIN.readTree("1"),
            () -> PLAIN.readTree(new StringReader("1")),
            () -> PLAIN.createParser(new char[] {'1'}),
            () -> PLAIN.createParser((DataInput) new DataInputStream(new Trickle(bytes("41")))),
            () -> PLAIN.createNonBlockingByteArrayParser(),
            () -> PLAIN.writeValueAsString(1),
            () -> PLAIN.writeValue(new StringWriter(), 1));
    assertThat(calls)
        .allSatisfy(
            call -> assertThatThrownBy(call).isInstanceOf(UnsupportedOperationException.class));
  }

  @Test
  void keepsItsSettingsWhenCopiedRebuiltOrSerialized() throws Exception {
    AmqpFactory factory =
        AmqpFactory.builder()
            .enable(AmqpReadFeature.values())
            .disable(AmqpReadFeature.EMBEDDED_TIMESTAMPS)
            .enable(AmqpWriteFeature.values())
            .disable(AmqpWriteFeature.INTEGER_KEYS)
            .limits(SMALL)
            .streamReadConstraints(StreamReadConstraints.builder().maxNameLength(7).build())
            .build();
    for (AmqpFactory copy :
        List.of(factory.copy(), factory.rebuild().build(), serialized(factory))) {
      assertThat(Stream.of(AmqpReadFeature.values()).filter(copy::isEnabled))
          .containsExactly(AmqpReadFeature.STRICT);
      assertThat(Stream.of(AmqpWriteFeature.values()).filter(copy::isEnabled))
          .containsExactly(
              AmqpWriteFeature.OVERSIZED_NUMBERS_AS_STRINGS, AmqpWriteFeature.SYMBOL_KEYS);
      assertThat(copy.streamReadConstraints().getMaxNameLength()).isEqualTo(7);
      ObjectMapper mapper = serialized(new ObjectMapper(copy));
      assertWire(mapper.writeValueAsBytes("a"), "a101'a'");
      assertThatThrownBy(() -> mapper.writeValueAsBytes("ab"))
          .isInstanceOf(StreamConstraintsException.class);
      assertThatThrownBy(() -> mapper.readTree(bytes("e00100")))
          .isInstanceOf(StreamReadException.class);
    }
  }

  @Test
  void aMapperKeepsItsSettingsWhenRebuilt() throws Exception {
    AmqpObjectMapper mapper =
        AmqpObjectMapper.builder()
            .enable(AmqpWriteFeature.SYMBOL_KEYS)
            .enable(AmqpReadFeature.STRICT)
            .build();
    Map<String, Instant> value = Map.of("a", Instant.ofEpochMilli(1));
    for (AmqpObjectMapper copy : List.of(mapper, mapper.rebuild().build())) {
      byte[] bytes = copy.writeValueAsBytes(value);
      assertWire(bytes, "c10d02 a301'a' 830000000000000001");
      assertThat(copy.readValue(bytes, Object.class)).isEqualTo(value);
      assertThatThrownBy(() -> copy.readTree(bytes("e00100")))
          .isInstanceOf(StreamReadException.class);
    }
    AmqpObjectMapper changed =
        mapper
            .rebuild()
            .disable(AmqpWriteFeature.SYMBOL_KEYS)
            .disable(AmqpReadFeature.EMBEDDED_TIMESTAMPS)
            .build();
    assertWire(changed.writeValueAsBytes(Map.of("a", 1)), "c10602 a101'a' 5401");
    assertThat(changed.readValue(bytes("830000000000000000"), Object.class))
        .isEqualTo("1970-01-01T00:00:00Z");
    assertWire(mapper.writeValueAsBytes(Map.of("a", 1)), "c10602 a301'a' 5401");
  }

  @Test
  void appliesDecoratorsAndKeepsNativeTypesBehindThem() throws Exception {
    var factory =
        AmqpFactory.builder()
            .addDecorator(
                (unused, generator) ->
                    new JsonGeneratorDelegate(generator, false) {
                      @Override
                      public void flush() {
                        throw new UnsupportedOperationException("decorated");
                      }
                    })
            .build();
    var mapper = new AmqpObjectMapper(factory);
    assertWire(mapper.writeValueAsBytes(Instant.EPOCH), "830000000000000000");
    assertThatThrownBy(() -> written(mapper, JsonGenerator::flush)).hasMessage("decorated");
  }

  @Test
  void isAServiceOnTheClassPath() {
    assertThat(ServiceLoader.load(TokenStreamFactory.class))
        .hasAtLeastOneElementOfType(AmqpFactory.class);
    assertThat(ServiceLoader.load(ThisJackson.MAPPER_SERVICE))
        .hasAtLeastOneElementOfType(AmqpObjectMapper.class);
  }

  @Test
  void worksOnTheModulePathWithoutTheNativeMapper() throws Exception {
    Path probe =
        Files.writeString(
            folder.resolve("Probe.java"),
            """
            import java.util.*;
            class Probe {
              public static void main(String[] args) throws Exception {
                for (Object found : ServiceLoader.load(%s.class)) {
                  if (found instanceof %s mapper) {
                    byte[] bytes = mapper.writeValueAsBytes(Map.of("a", java.time.Instant.EPOCH));
                    System.out.print(mapper.version() + " " + mapper.readValue(bytes, Map.class));
                  }
                }
              }
            }
            """
                .formatted(ThisJackson.MAPPER_SERVICE.getName(), AmqpObjectMapper.class.getName()));
    String modulePath =
        Stream.concat(
                ThisJackson.libraries().stream(),
                Stream.of(AmqpFactory.class, Workspace.class, Limits.class))
            .map(type -> Jvm.locationOf(type).toString())
            .collect(joining(File.pathSeparator));
    String module = AmqpFactory.class.getPackageName();
    assertThat(
            Jvm.run(
                "java",
                List.of(
                    "-XX:TieredStopAtLevel=1",
                    "-p",
                    modulePath,
                    "--add-modules",
                    module,
                    probe.toString())))
        .isEqualTo(System.getProperty("project.version") + " {a=1970-01-01T00:00:00Z}");
  }

  @SuppressWarnings("unchecked")
  static <T> T serialized(T value) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
