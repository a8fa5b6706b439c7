package dev.amqpmapper.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real builds of projects outside the checkout, with the plugin blocks that the docs show. */
class PluginIT {
  @TempDir static Path home;
  private static Maven maven;

  @TempDir Path project;

  @BeforeAll
  static void prepareRepository() throws IOException {
    maven = new Maven(home);
  }

  @Test
  void generatesCompilesSkipsWhatIsUnchangedAndDeletesWhatIsGone() throws Exception {
    writePom("xml-notation.md");
    String types =
        """
        <amqp xmlns:m="urn:amqp-mapper:notation">
          <type name="shelf" class="composite">
            <field name="titles" type="list" m:of="string"/>
          </type>
          <type name="days" class="restricted" source="ushort"/>
        </amqp>
        """;
    write("src/main/amqp/types.xml", types);
    write(
        "src/main/java/app/App.java",
        "package app; class App { String first(com.example.library.Shelf s) {"
            + " return s.titles().get(0); } }");
    Path generated = project.resolve("target/generated-sources/amqp/com/example/library");

    assertThat(maven.run(project, "compile").success()).contains("Generated 2 source files");
    assertThat(project.resolve("target/classes/app/App.class")).exists();

    assertThat(maven.run(project, "compile", "amqp-mapper:schema").success())
        .contains("The generated sources are up to date", "Nothing to compile");
    assertThat(project.resolve("target/amqp/app.xml"))
        .content()
        .contains("name=\"app\"", "<field name=\"titles\" type=\"list\" m:of=\"string\"");

    write("src/main/amqp/types.xml", types.replace("\"days\"", "\"weeks\""));
    maven.run(project, "generate-sources").success();
    assertThat(generated.toFile().list()).containsExactlyInAnyOrder("Shelf.java", "Weeks.java");

    write("src/main/amqp/types.xml", types.replace("\"string\"", "\"strng\""));
    assertThat(maven.run(project, "generate-sources").failure())
        .contains("types.xml:3: The type \"strng\" is not defined");
    assertThat(home.resolve("repository/info/picocli")).doesNotExist();
  }

  @Test
  void failsOnABreakUntilItIsAccepted() throws Exception {
    writePom("changing-types.md");
    Path contract = project.resolve("amqp-contract.xml");
    writeBook("String title, String isbn");

    assertThat(maven.run(project, "process-classes").failure())
        .contains("There is no contract at", "\"mvn process-classes -Damqp-mapper.update\"");
    maven.run(project, "process-classes", "-Damqp-mapper.update").success();
    String first = Files.readString(contract);
    assertThat(first).containsSubsequence("name=\"title\"", "name=\"isbn\"");

    writeBook("String title, String isbn, Integer year");
    assertThat(maven.run(project, "process-classes", "-Damqp-mapper.mode=full").success())
        .contains("[INFO] Compatible (full)", "[WARNING] The classes differ from the contract");

    writeBook("String isbn, String title");
    assertThat(maven.run(project, "process-classes", "-Damqp-mapper.update").failure())
        .contains(
            """
            [ERROR] app.Book.isbn: break: book.isbn: the position of isbn and title changed
            [ERROR]   Old messages are misread silently by new readers: title is read as isbn,\
            """,
            "If that is intended, run \"mvn process-classes -Damqp-mapper.accept\"");
    assertThat(contract).hasContent(first);

    maven.run(project, "process-classes", "-Damqp-mapper.accept").success();
    assertThat(contract).content().containsSubsequence("name=\"isbn\"", "name=\"title\"");
  }

  private void writeBook(String fields) throws IOException {
    write(
        "src/main/java/app/Book.java",
        "package app; @dev.amqpmapper.annotation.AmqpComposite(descriptor = \"book\")"
            + (" record Book(" + fields + ") {}"));
  }

  /** Takes the plugin from a page, and the versions of Maven's own from this build. */
  private void writePom(String page) throws IOException {
    write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId>
          <artifactId>app</artifactId>
          <version>1</version>
          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>
          <dependencies>
            <dependency>
              <groupId>dev.amqpmapper</groupId>
              <artifactId>mapper-impl</artifactId>
              <version>%s</version>
            </dependency>
          </dependencies>
          <build><plugins>%s<plugin>%s</plugin><plugin>%s</plugin></plugins></build>
        </project>
        """
            .formatted(
                Maven.VERSION,
                find("docs/" + page, "(?s)<plugin>.*?</plugin>"),
                find("pom.xml", "<artifactId>maven-resources-plugin</artifactId>\\s*<version>.*"),
                find("pom.xml", "<artifactId>maven-compiler-plugin</artifactId>\\s*<version>.*")));
  }

  private static String find(String file, String pattern) throws IOException {
    Matcher match =
        Pattern.compile(pattern).matcher(Files.readString(TestData.projectRoot().resolve(file)));
    assertThat(match.find()).as(file + " has " + pattern).isTrue();
    return match.group();
  }

  private void write(String name, String text) throws IOException {
    Path file = project.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
