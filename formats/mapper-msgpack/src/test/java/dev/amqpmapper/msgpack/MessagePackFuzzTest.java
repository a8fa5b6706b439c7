package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any input gives a value or a {@link DecodeException}, and all ways of reading it agree. */
class MessagePackFuzzTest {
  private static final MessagePackMapper STRICT =
      MessagePackMapper.builder().generatedCode(Generation.ON).strict(true).build();
  private static final MessagePackMapper SORTED =
      MessagePackMapper.builder().generatedCode(Generation.ON).sortKeys(true).build();

  enum Color {
    RED,
    GREEN
  }

  sealed interface Shape {}

  record A(int x, float y, Shape z) implements Shape {}

  @AmqpRestricted
  record B(BigDecimal value) implements Shape {}

  @AmqpComposite
  record Rich(
      Shape shape,
      List<Rich> children,
      Map<Object, Short> map,
      Set<Object> set,
      Optional<UUID> id,
      Instant time,
      Color color,
      UnsignedLong big,
      Binary data,
      Character letter,
      double number,
      LocalDate date,
      @AmqpUnknownFields List<Object> rest) {}

  static Stream<byte[]> readsAgree() {
    var leaf =
        new Rich(
            new B(BigDecimal.TEN),
            null,
            null,
            null,
            Optional.empty(),
            null,
            null,
            null,
            null,
            null,
            0,
            null,
            List.of());
    return Stream.of(
        MAPPER.write(
            new Rich(
                new A(300, 1, null),
                List.of(leaf),
                Map.of(List.of(1), (short) -200),
                Set.of("é"),
                Optional.of(new UUID(1, 2)),
                Instant.ofEpochSecond(-1, 1),
                Color.RED,
                UnsignedLong.ofBits(-1),
                Binary.of((byte) 1),
                'x',
                0.5,
                LocalDate.EPOCH,
                List.of(Extension.of(1, Binary.of())))),
        bytes("91".repeat(201)),
        bytes("81 81 00 a1ff d6ff00000001"));
  }

  @MethodSource
  @FuzzTest(maxDuration = "10m")
  void readsAgree(byte[] input) {
    for (Class<?> type : List.of(Object.class, Rich.class)) {
      Object value = attempt(() -> MAPPER.read(input, type));
      Object strict = attempt(() -> STRICT.read(input, type));
      if (!(strict instanceof DecodeException)) {
        assertThat(value).isEqualTo(strict);
      }
      if (!(value instanceof DecodeException)) {
        assertThat((Object) MAPPER.read(new Trickle(input), type)).isEqualTo(value);
        assertThat((Object) STRICT.read(MAPPER.write(value), type)).isEqualTo(value);
        assertThat((Object) MAPPER.read(SORTED.write(value), type)).isEqualTo(value);
        assertThat(attempt(() -> skip(MessagePackReader.of(input)))).isEqualTo((long) input.length);
      }
    }
    assertThat(attempt(() -> skip(MessagePackReader.of(new Trickle(input)))).toString())
        .isEqualTo(attempt(() -> skip(MessagePackReader.of(input))).toString());
  }

  private static long skip(MessagePackReader reader) {
    reader.skipValue();
    return reader.offset();
  }

  private static Object attempt(Supplier<Object> read) {
    try {
      return read.get();
    } catch (DecodeException e) {
      // The mapper wraps what a codec throws, which would hide a fault of our own.
      if (e.getCause() != null && !e.reason().matches("(?s).*(is not a valid|The exponent of).*")) {
        throw e;
      }
      return e;
    }
  }
}
