package dev.amqpmapper.impl.wire;

import static dev.amqpmapper.impl.Checks.MAPPER;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.Exact;
import dev.amqpmapper.impl.Values;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Described;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list32 or map32 whose size leaves out its count field. */
class ShortSizesTest {
  private static final AmqpMapper SHORT =
      AmqpMapper.builder().generatedCode(Generation.ON).shortSizes(true).build();
  private static final String HINT =
      "; a size leaves out its count field, which shortSizes(true) reads";

  private final Random random = new Random(1);

  @AmqpComposite(code = 0x10)
  record Reading(List<Integer> values, Map<String, Boolean> flags) {}

  @AmqpRestricted
  record Readings(List<Reading> all) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d0 00000000 00000000                              | []
          d1 00000004 00000002 a101'k' 41                   | {k=true}
          d0 00000006 00000002 a103'abc' 40                 | [abc, null]
          c00c02 d0 00000001 00000001 41 42                 | [[true], false]
          d0 0000000e 00000001 d0 00000001 00000001 41      | [[true]]
          e01702 00 5301 d0 00000001 00000001 41 00000005 00000001 42 | @1 list[[true], [false]]
          """)
  void areReadOnRequestAndOtherwiseNamed(String input, String expected) {
    byte[] bytes = bytes(input);
    assertThat(SHORT.read(bytes)).hasToString(expected);
    assertThat(bytes).isEqualTo(bytes(input));
    assertThatThrownBy(() -> MAPPER.read(bytes))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining(HINT);
  }

  @Test
  void areReadAsClassesFromASlice() {
    String reading =
        "005310 d0 00000018 00000002 d0 00000002 00000001 5407 d1 00000004 00000002 a101'k' 41";
    var expected = new Reading(List.of(7), Map.of("k", true));
    byte[] one = bytes("ff" + reading + "ff");
    assertThat(SHORT.read(one, 1, one.length - 2, Reading.class)).isEqualTo(expected);
    byte[] many = bytes("ff d0 00000024 00000001" + reading + "ff");
    assertThat(SHORT.read(many, 1, many.length - 2, Readings.class).all())
        .containsExactly(expected);
    assertThatThrownBy(() -> SHORT.read(one, 1, one.length - 3, Reading.class))
        .isInstanceOf(DecodeException.class);
  }

  @Test
  void aStreamIsNotReadPastAValueOfEitherSize() {
    for (String size : List.of("00000001", "00000005")) {
      var in = new ByteArrayInputStream(bytes("d0" + size + "00000001 41 'rest'"));
      assertThat(SHORT.read(in)).isEqualTo(List.of(true));
      assertThat(in.readAllBytes()).isEqualTo(bytes("'rest'"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d0 00000006 00000001 a103'abc'    | A value runs past the end of its list at [0] (offset 9)
          c0 03 01 a104'abcd'               | A value runs past the end of its list at [0] (offset 3)
          f0 00000005 00000001 71 00000001  | The array claims 1 elements in 0 bytes (offset 0)
          d0 00000005 7fffffff 41           | The list claims 2147483647 values in 1 bytes (offset 0)
          """)
  void noOtherWrongSizeIsReadOrBlamedOnThem(String input, String message) {
    assertUnreadable(SHORT, input, Object.class, message);
    assertUnreadable(MAPPER, input, Object.class, message);
  }

  @Test
  void anyMixOfShortAndRightSizesIsRead() {
    for (int seed = 0; seed < 1000; seed++) {
      Object value = new Values(seed).any(4);
      byte[] twice = bytes(spell(value) + spell(value));
      for (Stream<Object> read :
          List.of(
              SHORT.readAll(twice, Object.class),
              SHORT.readAll(new Trickle(twice), Object.class))) {
        assertThat(read.map(Exact::of)).containsExactly(Exact.of(value), Exact.of(value));
      }
    }
  }

  private String spell(Object value) {
    if (value instanceof List<?> items) {
      return wide("d0", items);
    } else if (value instanceof Map<?, ?> map) {
      return wide(
          "d1", map.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toList());
    } else if (value instanceof Described described) {
      return "00" + spell(described.descriptor()) + spell(described.value());
    }
    return hex(MAPPER.write(value));
  }

  private String wide(String code, List<?> values) {
    String content = values.stream().map(this::spell).collect(Collectors.joining());
    int size = content.length() / 2 + (random.nextBoolean() ? Integer.BYTES : 0);
    return code + "%08x%08x".formatted(size, values.size()) + content;
  }
}
