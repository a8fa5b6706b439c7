package dev.amqpmapper.impl.loading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Generation;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideClassTest {
  @ParameterizedTest
  @CsvSource({
    "class, 300, @dev.amqpmapper.annotation.AmqpComposite",
    "class, 300, ''",
    "class, 800, ''",
    "record, 254, @dev.amqpmapper.annotation.AmqpComposite"
  })
  void everyFieldKeepsItsPlace(String kind, int count, String annotation, @TempDir Path folder)
      throws Exception {
    Stream<String> fields =
        IntStream.range(0, count).mapToObj(i -> (i % 2 == 0 ? "int f" : "String f") + i);
    String source =
        annotation
            + " "
            + kind
            + " Wide"
            + (kind.equals("record")
                ? fields.collect(joining(", ", "(", ") {}"))
                : fields.collect(joining("; ", " { ", "; }")));
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      entries.put("f" + i, i % 2 == 0 ? (Object) i : "text " + i);
    }
    byte[] input =
        new AmqpWriter()
            .writeValue(annotation.isEmpty() ? entries : List.copyOf(entries.values()))
            .toByteArray();

    try (URLClassLoader loader = Sources.load(folder, "Wide", source)) {
      AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).build();
      Object wide = mapper.read(input, loader.loadClass("Wide"));
      assertThat(wide)
          .extracting("f0", "f1", "f252", "f253")
          .containsExactly(0, "text 1", 252, "text 253");
      assertThat(mapper.write(wide)).isEqualTo(input);
    }
  }
}
