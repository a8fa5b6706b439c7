package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AzureTypesTest {
  private static final AmqpMapper AZURE =
      AmqpMapper.builder().generatedCode(Generation.ON).azureTypes(true).build();
  private static final AmqpMapper STRICT =
      AmqpMapper.builder().generatedCode(Generation.ON).azureTypes(true).strict(true).build();
  private static final String LINK = "00" + sym("com.microsoft:uri");
  private static final String DATE = "00" + sym("com.microsoft:datetime-offset");
  private static final String SPAN = "00" + sym("com.microsoft:timespan");

  @Test
  void aDateTimeIsTicksSinceTheYearOne() {
    assertWire(
        AZURE,
        Instant.EPOCH.atOffset(ZoneOffset.UTC),
        DATE + "81 %016x".formatted(621_355_968_000_000_000L));
    assertWire(AZURE, OffsetDateTime.parse("0001-01-01T00:00:00.0000001Z"), DATE + "55 01");
    assertWire(
        AZURE, OffsetDateTime.parse("9999-12-31T23:59:59.9999999Z"), DATE + "81 2bca2875f4373fff");
  }

  @Test
  void aDateTimeKeepsItsInstantButNotItsOffset() {
    assertThat(AZURE.write(OffsetDateTime.parse("0001-01-01T02:00+02:00")))
        .isEqualTo(bytes(DATE + "55 00"));
  }

  @Test
  void aTimeSpanHasTheWholeRange() {
    assertWire(AZURE, Duration.ofNanos(-100), SPAN + "55 ff");
    assertWire(
        AZURE, Duration.ofSeconds(922_337_203_685L, 477_580_700), SPAN + "81 7fffffffffffffff");
    assertWire(
        AZURE, Duration.ofSeconds(-922_337_203_685L, -477_580_800), SPAN + "81 8000000000000000");
  }

  @Test
  void anUntypedReadKnowsTheDescriptors() {
    String input = "00" + sym("com.microsoft:uri") + str("sb://example.org/");
    assertWire(AZURE, URI.create("sb://example.org/"), input);
    assertThat(AZURE.read(bytes(list(input, SPAN + "5501"))))
        .isEqualTo(List.of(URI.create("sb://example.org/"), Duration.ofNanos(100)));
  }

  @Test
  void whatIsFinerThanATickIsCut() {
    assertThat(AZURE.write(OffsetDateTime.parse("0001-01-01T00:00:00.000000199Z")))
        .isEqualTo(bytes(DATE + "55 01"));
    assertThat(AZURE.write(Duration.ofNanos(199))).isEqualTo(bytes(SPAN + "55 01"));
    assertThat(AZURE.write(Duration.ofNanos(-199))).isEqualTo(bytes(SPAN + "55 ff"));
    assertThat(AZURE.write(Duration.ofNanos(-1))).isEqualTo(bytes(SPAN + "55 00"));
  }

  @Test
  void aDateTimeStandsForAnyPointInTimeUnlessStrict() {
    String input = DATE + "81 %016x".formatted(621_355_968_000_010_000L);
    Instant time = Instant.ofEpochMilli(1);
    for (Object expected : List.of(time, Date.from(time), time.atZone(ZoneOffset.UTC))) {
      assertReads(AZURE, input, expected);
      assertThatThrownBy(() -> STRICT.read(bytes(input), expected.getClass()))
          .isInstanceOf(DecodeException.class);
    }
  }

  @Test
  void theFormsOfOtherPeersAreReadUnlessStrict() {
    Map.of(
            "83 0000000000000000",
            Instant.EPOCH.atOffset(ZoneOffset.UTC),
            str("2026-01-02T03:04+01:00"),
            OffsetDateTime.parse("2026-01-02T03:04+01:00"),
            str("PT1S"),
            Duration.ofSeconds(1),
            str("sb://a"),
            URI.create("sb://a"),
            LINK + str("sb://a b"),
            "sb://a b")
        .forEach(
            (input, expected) -> {
              assertReads(AZURE, input, expected);
              assertThatThrownBy(() -> STRICT.read(bytes(input), expected.getClass()))
                  .isInstanceOf(DecodeException.class);
            });
  }

  @Test
  void anUntypedReadLeavesWhatJavaHasNoObjectFor() {
    String input = list(LINK + str("sb://a b"), LINK + str("sb://a"), DATE + "55 ff");
    Symbol uri = Symbol.of("com.microsoft:uri");
    assertThat(AZURE.read(bytes(input)))
        .isEqualTo(
            List.of(
                Described.of(uri, "sb://a b"),
                URI.create("sb://a"),
                Described.of(Symbol.of("com.microsoft:datetime-offset"), -1L)));
    assertThat(AZURE.write(AZURE.read(bytes(input)))).isEqualTo(bytes(input));
    assertThat(AZURE.read(bytes(array(LINK + "a1", "01'a'", "03'a b'", "01'b'"))))
        .isEqualTo(AmqpArray.of(AmqpType.STRING, List.of(uri), List.of("a", "a b", "b")));

    String refusal = "\"sb://a b\" is not a valid URI (offset 20)";
    assertUnreadable(STRICT, LINK + str("sb://a b"), Object.class, refusal);
    assertUnreadable(AZURE, LINK + str("sb://a b"), URI.class, refusal);
  }

  @Test
  void whatTicksCannotHoldIsAnError() {
    assertUnwritable(
        AZURE,
        Duration.ofSeconds(922_337_203_686L),
        "PT256204778H48M6S does not fit in 64 bits of ticks");
    assertUnwritable(
        AZURE,
        OffsetDateTime.parse("0000-12-31T00:00Z"),
        "0000-12-31T00:00Z is outside the years 1 to 9999");
    assertUnreadable(
        AZURE,
        DATE + "55 ff",
        OffsetDateTime.class,
        "-1 ticks is outside the years 1 to 9999 (offset 32)");
  }
}
