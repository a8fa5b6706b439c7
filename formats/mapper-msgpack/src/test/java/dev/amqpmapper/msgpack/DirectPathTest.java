package dev.amqpmapper.msgpack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.Direct;
import dev.amqpmapper.impl.generation.Generator;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.CountingProxy;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual encodings stay in generated code, from a stream too. */
@Tag(Generation.ONCE)
class DirectPathTest {
  enum Colour {
    RED,
    GREEN
  }

  sealed interface Payment {}

  @AmqpComposite
  record Card(String token, Integer check) implements Payment {}

  record Cash(long cents, float rate) implements Payment {}

  record Usual(
      String text,
      List<Payment> payments,
      Map<String, Long> counts,
      Set<Colour> colours,
      UUID id,
      Instant at,
      Usual next) {}

  private final MessagePackFormat format =
      new MessagePackFormat(Limits.defaults(), false, false, false, true);
  private final CountingProxy<Bridge<MessagePackWriter, MessagePackReader>> handOvers =
      new CountingProxy<>(Bridge.class, new MessagePackBridge(format), "lend");

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 20, 300})
  void usualValuesAreNeverHandedOver(int size) {
    List<Payment> payments = new ArrayList<>(Collections.nCopies(size, new Card("é", -size)));
    payments.add(new Cash(1L << 40, 0.5f));
    var last = new Usual("中".repeat(size), null, null, null, null, null, null);
    var value =
        new Usual(
            "a".repeat(size),
            payments,
            Map.of("k", 70_000L),
            Set.of(Colour.RED),
            new UUID(1, 2),
            Instant.ofEpochSecond(1, size),
            last);
    byte[] bytes = MessagePackMapper.builder().generatedCode(false).build().write(value);
    Direct<MessagePackWriter, MessagePackReader> direct = direct();
    MessagePackWriter out = new MessagePackWriter().writeBinary(new byte[10_000]).reset();

    assertThat(handOvers.during(() -> direct.write(out, value))).isZero();
    assertThat(out.toByteArray()).isEqualTo(bytes);
    var in = MessagePackReader.of(new Trickle(bytes));
    assertThat(handOvers.during(() -> assertThat(direct.read(in)).isEqualTo(value))).isZero();
    assertThat(direct.writer().write(out.reset().out, 0, value, 0)).isEqualTo(bytes.length);
    assertThat(direct.reader().read(direct.open(0, bytes.length), bytes, 0, bytes.length, 0))
        .isEqualTo(value);
  }

  private Direct<MessagePackWriter, MessagePackReader> direct() {
    var generator = new Generator<>(new MessagePackDirect(format, handOvers.proxy()));
    var bindings =
        new Bindings<>(
            new MapperBuilder().settings(),
            format,
            new MessagePackScalars(false, NumberText.DEFAULT),
            new MessagePackContainers(format, null, Map.of()),
            generator);
    return generator.of(bindings.declared(JavaType.of(Usual.class)));
  }
}
