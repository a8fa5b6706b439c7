package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.amqpmapper.testing.TestData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What the page shows is what the tool does, in a folder that has the sample's XML. */
class DocsTest {
  private static final Path SAMPLE = TestData.projectRoot().resolve("samples/xml");
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Set<String> FILES = Set.of("library.xml");

  @TempDir static Path folder;

  @BeforeAll
  static void prepareFolder() throws IOException {
    Files.copy(SAMPLE.resolve("src/main/amqp/library.xml"), folder.resolve("library.xml"));
  }

  @TestFactory
  Stream<DynamicTest> eachCommandPrintsWhatIsShown() throws IOException {
    return blocks("console").stream()
        .flatMap(block -> Stream.of(block.split("(?m)^\\$ amqp-mapper ", -1)).skip(1))
        .map(session -> session.split("\n", 2))
        .map(parts -> dynamicTest(parts[0], () -> assertThat(run(parts[0])).isEqualTo(parts[1])));
  }

  /** Runs a pipeline, and returns what a terminal would show of its last command. */
  private static String run(String pipeline) {
    String text = "";
    for (String command : pipeline.split(" \\| (amqp-mapper )?", -1)) {
      if (command.startsWith("sed s/")) {
        String[] parts = command.split("/", -1);
        text = text.replaceFirst(parts[1], parts[2]);
      } else {
        var screen = new ByteArrayOutputStream();
        Main.run(
            arguments(command), new ByteArrayInputStream(text.getBytes(UTF_8)), screen, screen);
        text = screen.toString(UTF_8).replace(System.lineSeparator(), "\n");
      }
    }
    return text;
  }

  private static String[] arguments(String command) {
    return ARGUMENT
        .matcher(command)
        .results()
        .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
        .map(argument -> FILES.contains(argument) ? folder.resolve(argument).toString() : argument)
        .toArray(String[]::new);
  }

  private static List<String> blocks(String language) throws IOException {
    Path docs = TestData.projectRoot().resolve("docs");
    String page = Files.readString(docs.resolve("cli.md"));
    List<String> blocks =
        Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
            .matcher(page)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }
}
