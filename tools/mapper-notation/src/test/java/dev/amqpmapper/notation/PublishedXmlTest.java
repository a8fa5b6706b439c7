package dev.amqpmapper.notation;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.testing.TestData;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The XML that the specification and Apache publish, and frames captured from real peers. */
class PublishedXmlTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "messaging.bare.xml,   apache/apache-filters.xml,              78",
    "proton/messaging.xml, apache/apache-filters.with-doctype.xml, 77"
  })
  void compilesRoundTripsAndReadsEveryCapturedFrame(String messaging, String filters, int types)
      throws Exception {
    Path xml = TestData.conformance("amqp-xml");
    List<Path> files =
        Stream.concat(
                Stream.of("index", "types", "transport", "transactions", "security")
                    .map(name -> name + ".bare.xml"),
                Stream.of(messaging, filters))
            .map(xml::resolve)
            .toList();
    var generated = Generated.from(folder, "amqp", files);
    Map<String, List<Map<String, String>>> facts = Facts.of(files);

    assertThat(Facts.of(generated.schema())).hasSize(types).isEqualTo(facts);

    List<JsonObject> frames =
        TestData.jsonLines(TestData.conformance("amqp-captures-interop/frames.jsonl"));
    assertThat(frames).hasSize(1578);
    AmqpMapper mapper = AmqpMapper.create();
    var equivalence = new Equivalence(facts);
    for (JsonObject frame : frames) {
      byte[] whole = bytes(frame.get("hex").getAsString());
      int offset = frame.get("bodyOffset").getAsInt();
      AmqpReader typed = AmqpReader.of(whole, offset, whole.length - offset);
      AmqpReader plain = AmqpReader.of(whole, offset, whole.length - offset);
      for (int i = 0; i < frame.getAsJsonArray("values").size(); i++) {
        Object value = mapper.codec(generated.type(i == 0 ? "Frame" : "Section")).read(typed);
        Object writtenBack = AmqpReader.of(mapper.write(value)).strict(true).readValue();

        assertThat(equivalence.normalise(writtenBack))
            .as(frame.get("hex").getAsString())
            .isEqualTo(equivalence.normalise(plain.readValue()));
      }
      assertThat(typed.hasNext()).isFalse();
    }
  }
}
