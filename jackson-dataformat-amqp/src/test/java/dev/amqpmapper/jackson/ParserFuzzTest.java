package dev.amqpmapper.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.value.Symbol;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class ParserFuzzTest {
  private static final ObjectMapper MAPPER =
      AmqpObjectMapper.builder().addModule(new AmqpModule(AmqpMapper.create())).build();

  @AmqpComposite(code = 1)
  record Part(String name, List<Part> parts) {}

  @AmqpComposite
  record Bare(Object any, Part part) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t", defaultImpl = Target.class)
  interface Buffered {}

  record Target(
      Part p,
      Bare b,
      Instant i,
      Date d,
      UUID u,
      BigInteger n,
      Symbol s,
      int[] a,
      Map<Long, Object> m)
      implements Buffered {}

  /** Any input gives the reader's values as tokens, and binding fails only in Jackson's way. */
  @FuzzTest(maxDuration = "3m")
  void anyInput(byte[] input) throws Exception {
    ExpectedTokens.check(input);
    for (Class<?> type : List.of(Target.class, Buffered.class, Bare.class)) {
      try {
        MAPPER.readValue(input, type);
      } catch (JacksonException e) {
        assertThat(e.getOriginalMessage()).isNotBlank();
        assertThat(e.getCause())
            .satisfiesAnyOf(
                cause -> assertThat(cause).isNull(),
                cause ->
                    assertThat(cause)
                        .isInstanceOfAny(
                            JacksonException.class,
                            MapperException.class,
                            IllegalArgumentException.class,
                            DateTimeException.class));
      }
    }
    checkTree(input);
  }

  /** Whatever reads as a tree can be written, and then has stopped changing. */
  private static void checkTree(byte[] input) throws Exception {
    JsonNode tree;
    try {
      tree = MAPPER.readTree(input);
    } catch (JacksonException e) {
      return;
    }
    byte[] once = MAPPER.writeValueAsBytes(tree);
    byte[] twice = MAPPER.writeValueAsBytes(MAPPER.readTree(once));
    assertThat(MAPPER.readTree(twice)).isEqualTo(MAPPER.readTree(once));
  }
}
