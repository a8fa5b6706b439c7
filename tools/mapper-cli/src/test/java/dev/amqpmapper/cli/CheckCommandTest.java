package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.failed;
import static dev.amqpmapper.cli.Run.printed;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.annotation.AmqpComposite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void theExitCodeIsTheVerdictOfTheMode() throws IOException {
    String narrow = file("narrow.xml", "a", "int");
    String wide = file("wide.xml", "a", "long");

    assertThat(Run.of("check", narrow, wide)).isEqualTo(printed("Compatible (backward)\n"));
    assertThat(Run.of("check", wide, narrow).code()).isEqualTo(1);
    assertThat(Run.of("check", "--mode", "forward", wide, narrow).code()).isZero();
    assertThat(Run.of("check", "--mode", "forward", narrow, wide).code()).isEqualTo(1);
    assertThat(Run.of("check", "--mode=full", narrow, wide).code()).isEqualTo(1);
    assertThat(Run.of("check", "--mode=full", wide, narrow).code()).isEqualTo(1);
  }

  @Test
  void aWarningDoesNotFail() throws IOException {
    Run run = Run.of("check", file("a.xml", "a", "int"), file("b.xml", "b", "int"));

    assertThat(run.code()).isZero();
    assertThat(run.out()).endsWith("\n\nCompatible (backward), 1 warning\n");
  }

  @Test
  void aFolderIsTheSameAsTheXmlOfItsClasses() throws IOException {
    Shop.compile(folder, "shop", List.of(Shop.xml()));
    String exported = folder.resolve("shop.xml").toString();
    Run.of("schema", "-cp", folder.resolve("classes").toString(), "-p", "shop", "-o", exported);

    assertThat(Run.of("check", "--mode=full", Shop.xml().toString(), exported))
        .isEqualTo(printed("Compatible (full)\n"));
  }

  @Test
  void readsAContractHoweverItWasSaved() throws IOException {
    String plain = file("plain.xml", "gr\u00f6\u00dfe", "int");
    String text = Files.readString(Path.of(plain)).replace("><", ">\r\n<");
    Path other = Files.writeString(folder.resolve("other.xml"), text, UTF_16);

    assertThat(Run.of("check", plain, other.toString()))
        .isEqualTo(printed("Compatible (backward)\n"));
  }

  sealed interface Event {}

  @AmqpComposite(descriptor = "placed")
  record Placed() implements Event {}

  @Test
  void aPackagesSealedInterfaceIsPartOfItsContract() throws IOException {
    Path classes = Files.createDirectories(folder.resolve("dev/amqpmapper/cli"));
    for (String name : List.of("CheckCommandTest$Event.class", "CheckCommandTest$Placed.class")) {
      try (var in = Event.class.getResourceAsStream(name)) {
        Files.copy(in, classes.resolve(name));
      }
    }

    assertThat(Run.of("schema", "-cp", folder.toString(), "-p", "dev.amqpmapper.cli").out())
        .contains(
            "<type name=\"placed\" class=\"composite\" source=\"list\" m:provides=\"event\">");
  }

  @Test
  void saysWhatIsWrongWithItsInput() throws IOException {
    String good = file("good.xml", "a", "int");
    String bad = file("bad.xml", "a", "itn");
    String missing = folder.resolve("missing.xml").toString();

    assertThat(Run.of("check", good, bad))
        .isEqualTo(
            failed(
                1,
                bad
                    + ":1: The type \"itn\" is not defined. Correct it, or add the file that has it"));
    assertThat(Run.of("check", missing, good))
        .isEqualTo(failed(3, missing + ": No such file or folder"));
    assertThat(Run.of("check", "--mode=both", good, good).code()).isEqualTo(2);
    assertThat(Run.of("check", good).code()).isEqualTo(2);
  }

  private String file(String name, String field, String type) throws IOException {
    String xml = "<type name='t' class='composite'><field name='%s' type='%s'/></type>";
    return Files.writeString(folder.resolve(name), xml.formatted(field, type)).toString();
  }
}
