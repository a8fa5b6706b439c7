package dev.amqpmapper.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.notation.check.Mode;
import dev.amqpmapper.notation.check.Report;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.source.JavaSources;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

class GenerateFuzzTest {
  /** Any file is refused with a message, or gives sources in ASCII whose comments all end once. */
  @FuzzTest(maxDuration = "4m")
  void generatesOrRefuses(byte[] xml) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".xml"), xml);
    try {
      JavaSources.of(SchemaReader.read(List.of(file)), "p")
          .forEach(
              (name, source) -> {
                assertThat(name).matches("\\w+");
                assertThat(source).matches("[ -~\n]*");
                assertThat(source.lines().filter(line -> line.matches(" *\\* .*")))
                    .noneMatch(line -> line.contains("*/") || line.contains("\\u"));
              });
    } catch (InvalidInput e) {
      assertThat(e.getMessage().lines()).allMatch(line -> line.startsWith(file.toString()));
    } finally {
      Files.delete(file);
    }
  }

  /** Any contract that generates classes is compatible with itself, with nothing to warn of. */
  @FuzzTest(maxDuration = "4m")
  void readsItself(byte[] xml) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".xml"), xml);
    Schema schema;
    try {
      schema = SchemaReader.read(List.of(file));
      JavaSources.of(schema, "p");
    } catch (InvalidInput e) {
      return;
    } finally {
      Files.delete(file);
    }
    assertThat(Report.of(schema, schema, Mode.FULL)).hasToString("Compatible (full)");
  }
}
