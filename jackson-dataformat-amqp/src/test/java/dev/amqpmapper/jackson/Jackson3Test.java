package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.Year;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only Jackson 3 has. */
class Jackson3Test {
  @Test
  void aFormatConfiguredForYearsIsKept() {
    var number = JsonFormat.Value.forShape(JsonFormat.Shape.NUMBER);
    var mapper =
        AmqpObjectMapper.builder()
            .withConfigOverride(Year.class, year -> year.setFormat(number))
            .build();
    assertWire(mapper.writeValueAsBytes(Year.of(2024)), "71 000007e8");
  }

  @Test
  void aMapperTellsItsFeatures() {
    AmqpObjectMapper mapper = AmqpObjectMapper.shared();
    assertThat(mapper).isSameAs(AmqpObjectMapper.shared());
    assertThat(Stream.of(AmqpReadFeature.values()).filter(mapper::isEnabled))
        .containsExactly(AmqpReadFeature.EMBEDDED_TIMESTAMPS);
    assertThat(Stream.of(AmqpWriteFeature.values()).filter(mapper::isEnabled))
        .containsExactly(AmqpWriteFeature.INTEGER_KEYS);
  }

  @Test
  void aMapperSurvivesJavaSerialization() throws Exception {
    AmqpObjectMapper copy =
        FactoryTest.serialized(
            AmqpObjectMapper.builder().enable(AmqpWriteFeature.SYMBOL_KEYS).build());
    assertWire(
        copy.writeValueAsBytes(Map.of("a", Instant.EPOCH)), "c10d02 a301'a' 830000000000000000");
  }

  @Test
  void readsAndWritesAPath(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("value");
    PLAIN.writeValue(file, 7);
    assertWire(Files.readAllBytes(file), "5407");
    assertThat(PLAIN.readValue(file, int.class)).isEqualTo(7);
  }
}
