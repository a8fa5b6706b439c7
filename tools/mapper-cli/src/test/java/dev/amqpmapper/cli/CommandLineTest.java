package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.failed;
import static dev.amqpmapper.cli.Run.printed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.annotation.AmqpRestricted;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir static Path folder;
  private static String classes;

  @BeforeAll
  static void compile() throws IOException {
    Shop.compile(folder, "shop", List.of(Shop.xml()));
    classes = folder.resolve("classes").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"generate", "schema", "dump", "encode"})
  void eachCommandHasHelpWithExamplesAndExitCodes(String command) {
    Run run = Run.of(command, "--help");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .startsWith("Usage: amqp-mapper " + command)
        .contains("Exit codes:\n  0 ", "Examples:\n  amqp-mapper " + command);
    assertThat(Run.of("help", command)).isEqualTo(run);
  }

  @Test
  void withNoArgumentsItPrintsTheHelpAsAnError() {
    assertThat(Run.of()).isEqualTo(new Run(2, "", Run.of("--help").out()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          generate -p a a.xml         | Missing required option: '--output=DIR'
          generate -p a/b -o o a.xml  | Invalid value for option '--package': "a/b" is not the name of a package, such as com.example.types
          schema                      | Name a CLASS, or a --package
          dump --hex 00 53            | Give only one of FILE, --hex and --base64, and put text with spaces in quotes
          dump --hex 00 53 24 45      | Give only one of FILE, --hex and --base64, and put text with spaces in quotes
          dump --hex 40 --from hex    | --from is for a file or standard input, not for --hex or --base64
          dump --skip -1              | --skip cannot be negative
          dump --paste 0, 83          | Give only one of FILE, --paste, --hex and --base64, and put text with spaces in quotes
          dump --message --frames     | Give only one of --message and --frames, which shows messages too
          dump --show-secrets         | --show-secrets is for --frames
          dump --signature s          | --signature is for --format dbus
          dump --format amp --frames  | --message, --frames, --types and --strict are for AMQP, not for --format amp
          """)
  void aWrongCommandLineExitsWith2(String line, String message) {
    String[] args = line.split(" ", -1);

    assertThat(Run.of(args))
        .isEqualTo(failed(2, message + "\nTry 'amqp-mapper " + args[0] + " --help'."));
  }

  @Test
  void whatCannotBeReadOrWrittenExitsWith3() throws IOException {
    String missing = folder.resolve("missing").toString();
    String file = Files.writeString(folder.resolve("file"), "text").toString();
    String xml = Shop.xml().toString();

    assertThat(Run.of("dump", missing)).isEqualTo(failed(3, missing + ": No such file or folder"));
    assertThat(Run.of("dump", classes)).isEqualTo(failed(3, classes + ": A folder, not a file"));
    assertThat(Run.of("dump", "-t", classes))
        .isEqualTo(failed(3, classes + ": The folder has no .xml file"));
    assertThat(Run.of("generate", "-p", "file", "-o", folder.toString(), xml))
        .isEqualTo(failed(3, file + ": Not a folder"));
    assertThat(Run.of("schema", "-cp", missing, "a.B"))
        .isEqualTo(failed(3, missing + ": No such file or folder"));
    assertThat(Run.of("schema", "-cp", file, "-p", "a"))
        .isEqualTo(failed(3, file + ": Neither a jar nor a folder"));
    assertThat(Run.of("schema", "-cp", classes, "Order"))
        .isEqualTo(failed(3, "Order: No such class. Check the full name and --class-path"));
    assertThat(Run.of("schema", "-cp", classes, "-p", "shp"))
        .isEqualTo(
            failed(
                3, "shp: No annotated class is in this package. Check the name and --class-path"));
  }

  @Test
  void aClassThatNeedsAMissingOneExitsWith3(@TempDir Path partial) throws IOException {
    Path shop = Files.createDirectory(partial.resolve("shop"));
    Files.copy(Path.of(classes, "shop/OrderNo.class"), shop.resolve("OrderNo.class"));

    assertThat(Run.of("schema", "-cp", partial.toString(), "shop.OrderNo"))
        .isEqualTo(
            failed(
                3,
                "A class cannot be loaded. Check --class-path and the version of Java."
                    + " java.lang.NoClassDefFoundError: shop/Serial"));
  }

  @Test
  void outputThatCannotBeWrittenExitsWith3() {
    var full =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            throw new IOException("No space left on device");
          }
        };
    var err = new ByteArrayOutputStream();

    assertThat(Main.run(new String[] {"dump", "--hex=40"}, System.in, full, err)).isEqualTo(3);
    assertThat(err.toString(UTF_8).lines()).containsExactly("No space left on device");
  }

  @Test
  void aFaultOfTheToolExitsWith70AndNoStackTrace() {
    var broken =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            throw new IllegalStateException("unforeseen");
          }
        };
    var both = new ByteArrayOutputStream();

    assertThat(Main.run(new String[] {"dump"}, broken, both, both)).isEqualTo(70);
    assertThat(both.toString(UTF_8).lines())
        .containsExactly("Internal error: IllegalStateException: unforeseen");
  }

  @AmqpRestricted
  record Nested(int value) {}

  @Test
  void schemaTakesANestedClassByItsSourceNameAndWritesAFile() {
    Path file = folder.resolve("new/out.xml");

    assertThat(Run.of("schema", "--name=n", "-o", file.toString(), Nested.class.getCanonicalName()))
        .isEqualTo(printed(""));
    assertThat(file)
        .hasContent(
            """
            <?xml version="1.0"?>
            <amqp xmlns="http://www.amqp.org/schema/amqp.xsd" name="n">
              <section name="n">
                <type name="nested" class="restricted" source="int"/>
              </section>
            </amqp>
            """);
  }

  @Test
  void schemaFindsAPackageInAJarAsInAFolder() throws IOException {
    Path jar = Files.createDirectory(folder.resolve("lib")).resolve("shop.jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(Path.of(classes, "shop"))) {
      for (Path file : files.toList()) {
        zip.putNextEntry(new ZipEntry("shop/" + file.getFileName()));
        Files.copy(file, zip);
      }
    }

    Run fromFolder = Run.of("schema", "-cp", classes, "-p", "shop");

    assertThat(fromFolder.out().lines().filter(line -> line.contains("<type "))).hasSize(17);
    assertThat(Run.of("schema", "-cp", jar.getParent() + "/*", "-p", "shop")).isEqualTo(fromFolder);
  }
}
