package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar, alone and with no locale, as a user's shell would. */
class RunnableJarIT {
  @TempDir Path folder;

  @Test
  void dumpsStandardInputInUtf8AndExitsWithItsCode() throws Exception {
    assertThat(run(bytes("a1 02 'é' ff"), "dump"))
        .isEqualTo(
            new Run(
                1,
                "string \"é\"\n",
                """
                Unknown format code 0xff (offset 4)
                  a1 02 c3 a9 ff
                              ^^
                """));
  }

  @Test
  void holdsTheMapperThatSchemaNeeds() throws Exception {
    Shop.compile(folder, "shop", List.of(Shop.xml()));
    String[] args = {"schema", "-cp", folder.resolve("classes").toString(), "shop.Order"};

    Run run = run(new byte[0], args);

    assertThat(run).isEqualTo(Run.printed(Run.of(args).out()));
  }

  private Run run(byte[] input, String... args) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", "target/amqp-mapper.jar"));
    command.addAll(List.of(args));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    var builder =
        new ProcessBuilder(command)
            .redirectInput(Files.write(folder.resolve("in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    int code = builder.start().waitFor();
    return new Run(code, Files.readString(out), Files.readString(err));
  }
}
