package dev.amqpmapper.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.notation.TypeNotation;
import dev.amqpmapper.testing.TestData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What the two pages show is what the tool does, in a folder that has the sample's XML. */
class NotationDocsTest {
  private static final Path SAMPLE = TestData.projectRoot().resolve("samples/xml");
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Set<String> FILES =
      Set.of("library.xml", "typo.xml", "swapped.xml", "wider.xml", "src", "classes");

  @TempDir static Path folder;

  @BeforeAll
  static void prepareFolder() throws IOException {
    String xml = Files.readString(SAMPLE.resolve("src/main/amqp/library.xml"));
    Path library = Files.writeString(folder.resolve("library.xml"), xml);
    Files.writeString(folder.resolve("typo.xml"), xml.replace("type=\"days\"", "type=\"dayz\""));
    Files.writeString(
        folder.resolve("swapped.xml"), xml.replaceFirst("(.*name=\"title\".*\\R)(.*\\R)", "$2$1"));
    Files.writeString(folder.resolve("wider.xml"), xml.replace("ushort", "uint"));
    Shop.compile(folder, "com.example", List.of(library));
  }

  @TestFactory
  Stream<DynamicTest> eachCommandPrintsWhatIsShown() throws IOException {
    return blocks("console").stream()
        .flatMap(block -> Stream.of(block.split("(?m)^\\$ amqp-mapper ", -1)).skip(1))
        .map(session -> session.split("\n", 2))
        .map(parts -> dynamicTest(parts[0], () -> assertThat(run(parts[0])).isEqualTo(parts[1])));
  }

  @Test
  void theFirstXmlIsTheSamples() throws IOException {
    assertThat(folder.resolve("library.xml")).hasContent(blocks("xml").get(0));
  }

  @Test
  void ourAttributesGiveTheRecordThatIsShown(@TempDir Path other) throws IOException {
    String shelf =
        """
        @AmqpComposite
        public record Shelf(List<String> titles, Map<UUID, List<State>> copies, LocalDate counted) {}
        """;
    Path xml = Files.writeString(other.resolve("shelf.xml"), blocks("xml").get(2));

    Shop.compile(other, "p", List.of(xml));

    assertThat(blocks("java")).contains(shelf);
    assertThat(other.resolve("src/p/Shelf.java")).content().endsWith(shelf);
  }

  @Test
  void theRecordIsTheOneThatIsGenerated() throws IOException {
    String loan =
        """
        /**
         * An item that a member has borrowed.
         *
         * @param period how long it may be kept
         */
        @AmqpComposite(descriptor = "example:loan:list", code = 0x0000_0003_0000_0001L)
        public record Loan(
            @AmqpField(mandatory = true, requires = "item") Item item,
            @AmqpField(defaultValue = "21") Days period,
            @AmqpField(defaultValue = "GOOD") Condition condition) {}
        """;

    assertThat(blocks("java")).contains(loan);
    assertThat(Files.readString(folder.resolve("src/com/example/Loan.java"))).endsWith(loan);
  }

  @AmqpComposite
  record Book(String title) {}

  @Test
  void theLibraryDoesWhatTheCommandsDo(@TempDir Path sourceRoot) throws IOException {
    Path xmlFile = folder.resolve("library.xml");

    List<Path> sources = TypeNotation.generate("com.example", sourceRoot, List.of(xmlFile));
    String xml = TypeNotation.schema("library", List.of(Book.class));

    assertThat(sources)
        .hasSize(6)
        .allSatisfy(
            source ->
                assertThat(source)
                    .hasSameBinaryContentAs(
                        folder.resolve("src").resolve(sourceRoot.relativize(source))));
    assertThat(xml).isEqualTo(Run.of("schema", "--name=library", Book.class.getName()).out());
  }

  private static String run(String command) {
    Run run =
        Run.of(
            ARGUMENT
                .matcher(command)
                .results()
                .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
                .map(
                    argument ->
                        FILES.contains(argument) ? folder.resolve(argument).toString() : argument)
                .toArray(String[]::new));
    return (run.out() + run.err()).replace(folder + File.separator, "");
  }

  private static List<String> blocks(String language) throws IOException {
    Path docs = TestData.projectRoot().resolve("docs");
    String pages =
        Files.readString(docs.resolve("xml-notation.md"))
            + Files.readString(docs.resolve("changing-types.md"));
    List<String> blocks =
        Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
            .matcher(pages)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }
}
