package dev.amqpmapper.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.testing.TestData;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that names only mapper-cli reaches the notation's API, as it did in 0.1.0. */
@Tag(Generation.ONCE)
class ReleasedApiTest {
  @Test
  void theCommandLinesModulePassesOnTheNotation(@TempDir Path folder) throws Exception {
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"), "module app { requires dev.amqpmapper.cli; }");
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
            package app;
            import dev.amqpmapper.notation.*;
            public class Main {
              public enum Size { SMALL }
              public static void main(String[] args) throws NotationException {
                System.out.print(TypeNotation.schema("app", java.util.List.of(Size.class)));
              }
            }
            """);
    Stream<Path> libraries =
        Stream.of(Jvm.classPath().split(File.pathSeparator))
            .map(Path::of)
            .filter(
                jar ->
                    jar.getFileName()
                        .toString()
                        .matches("(picocli|byte-buddy|jackson-core(?=-3))-\\d.*"));
    Stream<Path> product =
        Stream.of(
                "mapper-api",
                "mapper-impl",
                "formats/mapper-amp",
                "formats/mapper-dbus",
                "formats/mapper-msgpack",
                "tools/mapper-notation",
                "tools/mapper-cli")
            .map(name -> TestData.projectRoot().resolve(name).resolve("target/classes"));
    String path =
        Stream.concat(libraries, product).map(Path::toString).collect(joining(File.pathSeparator));
    String classes = folder.resolve("classes").toString();

    Jvm.run("javac", List.of("-p", path, "-d", classes, module.toString(), main.toString()));

    assertThat(
            Jvm.run(
                "java", List.of("-p", path + File.pathSeparator + classes, "-m", "app/app.Main")))
        .contains("<type name=\"size\" class=\"restricted\"");
  }
}
