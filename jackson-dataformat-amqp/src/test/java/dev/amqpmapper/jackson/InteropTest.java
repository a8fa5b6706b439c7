package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.testing.TestData;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.qpid.proton.codec.AMQPDefinedTypes;
import org.apache.qpid.proton.codec.DecoderImpl;
import org.apache.qpid.proton.codec.EncoderImpl;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** Other implementations, real documents, and the native mapper. */
@SuppressWarnings("JavaUtilDate")
class InteropTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final AmqpMapper AMQP = AmqpMapper.create();

  enum Colour {
    RED
  }

  record Line(String sku, int quantity, long cents, double weight) {}

  record Common(
      boolean flag,
      byte tiny,
      short small,
      float ratio,
      char letter,
      Integer absent,
      String text,
      Colour colour,
      byte[] bytes,
      int[] ints,
      long[] longs,
      short[] shorts,
      float[] floats,
      double[] doubles,
      boolean[] flags,
      String[] words,
      Line[] array,
      List<Line> lines,
      Set<String> tags,
      Map<String, Line> byName,
      BigDecimal price,
      BigInteger few,
      BigInteger many,
      BigInteger vast,
      URI link) {}

  record Rich(
      UUID id,
      Instant at,
      Date on,
      OffsetDateTime offset,
      LocalDate day,
      Duration span,
      Map<Integer, String> byNumber) {}

  static final class Bean {
    public String name;
    public List<Bean> children;
  }

  @Test
  void theNativeMapperAndJacksonReadEachOther() throws Exception {
    var line = new Line("sku", 2, 1999, 0.25);
    var common =
        new Common(
            true,
            (byte) -1,
            (short) 300,
            1.5f,
            'é',
            null,
            "text",
            Colour.RED,
            new byte[] {1},
            new int[] {2},
            new long[] {3},
            new short[] {4},
            new float[] {5},
            new double[] {6},
            new boolean[] {true},
            new String[] {"w"},
            new Line[] {line},
            List.of(line),
            Set.of("t"),
            Map.of("k", line),
            new BigDecimal("1.50"),
            BigInteger.TEN,
            BigInteger.TWO.pow(63),
            BigInteger.TWO.pow(100),
            URI.create("urn:x"));
    var bean = new Bean();
    bean.name = "parent";
    bean.children = List.of(new Bean());
    Instant at = Instant.ofEpochMilli(1_700_000_000_123L);
    var rich =
        new Rich(
            new UUID(1, 2),
            at,
            Date.from(at),
            at.atOffset(ZoneOffset.UTC),
            LocalDate.EPOCH,
            Duration.ofSeconds(90),
            Map.of(1, "one"));
    for (Object value : List.of(common, bean)) {
      assertReadByEachOther(PLAIN, value);
      assertReadByEachOther(NATIVE, value);
    }
    assertReadByEachOther(NATIVE, rich);
    assertThat(PLAIN.writeValueAsBytes(line)).isEqualTo(AMQP.write(line));
  }

  @Test
  void theNativeMapperReadsOnlySomeOfWhatJacksonTurnsIntoText() throws Exception {
    byte[] letters = NATIVE.writeValueAsBytes(new char[] {'a', 'b'});
    byte[] byId = NATIVE.writeValueAsBytes(Map.of(new UUID(1, 2), 3));
    assertThatThrownBy(() -> AMQP.read(letters, char[].class))
        .hasMessageContaining("but found string");
    assertThat(AMQP.read(byId, new TypeRef<Map<UUID, Integer>>() {}))
        .isEqualTo(Map.of(new UUID(1, 2), 3));
  }

  private static void assertReadByEachOther(ObjectMapper jackson, Object value) throws Exception {
    assertThat((Object) AMQP.read(jackson.writeValueAsBytes(value), value.getClass()))
        .usingRecursiveComparison()
        .isEqualTo(value);
    assertThat((Object) jackson.readValue(AMQP.write(value), value.getClass()))
        .usingRecursiveComparison()
        .isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"canada", "citm_catalog", "twitter"})
  void aRealDocumentComesBackEqualAndProtonAgrees(String name) throws Exception {
    assertSurvives(
        Files.readAllBytes(TestData.conformance("nativejson-benchmark/" + name + ".json")));
  }

  @Test
  void aSmallDocumentComesBackEqualAndProtonAgrees() throws Exception {
    String json =
        "{'a':[1,-129,4294967296,0.1,true,null,[],{}],'é😀':{'':'%s'}}".formatted("x".repeat(300));
    assertSurvives(json.replace('\'', '"').getBytes(UTF_8));
  }

  private static void assertSurvives(byte[] json) throws Exception {
    JsonNode tree = JSON.readTree(json);
    JsonParser source = JSON.createParser(json);
    source.nextToken();
    byte[] amqp = written(out -> out.copyCurrentStructure(source));
    assertThat(Arrays.mismatch(PLAIN.writeValueAsBytes(tree), amqp)).isEqualTo(-1);
    assertThat(PLAIN.readTree(amqp).equals(tree)).as("the same tree").isTrue();

    var decoder = new DecoderImpl();
    AMQPDefinedTypes.registerAllTypes(decoder, new EncoderImpl(decoder));
    ByteBuffer buffer = ByteBuffer.wrap(amqp);
    decoder.setByteBuffer(buffer);
    assertThat(decoder.readObject().equals(JSON.readValue(json, Object.class)))
        .as("the same data in Proton")
        .isTrue();
    assertThat(buffer.remaining()).isZero();
  }

  @TestFactory
  Stream<DynamicTest> readsTheVectorsAsTheReaderDoes() throws Exception {
    Path folder = TestData.projectRoot().resolve("mapper-impl/src/test/resources/vectors");
    List<JsonObject> vectors =
        new ArrayList<>(TestData.jsonLines(folder.resolve("amqp-proton-c.jsonl")));
    vectors.addAll(TestData.jsonLines(folder.resolve("amqp-edge-cases.jsonl")));
    return vectors.stream()
        .map(vector -> vector.get("hex").getAsString())
        .map(
            hex ->
                dynamicTest(
                    "[" + Excerpt.text(hex, 40) + "]", () -> ExpectedTokens.check(bytes(hex))));
  }
}
