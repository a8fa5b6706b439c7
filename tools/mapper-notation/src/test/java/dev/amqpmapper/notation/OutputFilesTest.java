package dev.amqpmapper.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void rewritesOnlyWhatHasChanged() throws IOException {
    List<Path> files = generate("int");
    for (Path file : files) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }

    assertThat(generate("long"))
        .containsExactly(folder.resolve("a/b/A.java"), folder.resolve("a/b/B.java"));
    assertThat(Files.getLastModifiedTime(files.get(0))).isEqualTo(FileTime.fromMillis(0));
    assertThat(Files.readString(files.get(1))).endsWith("public record B(long value) {}\n");
  }

  @Test
  void neverReplacesAFileThatAPersonWrote() throws IOException {
    Path own = Files.createDirectories(folder.resolve("a/b")).resolve("B.java");
    Files.writeString(own, "class B {}");

    assertThatThrownBy(() -> generate("int"))
        .isInstanceOf(FileAlreadyExistsException.class)
        .hasMessage(own + ": Not a generated file, so it is not replaced. Move or delete it");
    assertThat(own).hasContent("class B {}");
    assertThat(own.resolveSibling("A.java")).doesNotExist();
  }

  @Test
  void aFileThatIsNamedTwiceCountsOnce() throws IOException {
    List<Path> once = generate("int");

    assertThat(TypeNotation.generate("a.b", folder, List.of(folder, folder.resolve("./t.xml"))))
        .isEqualTo(once);
  }

  @Test
  void aFolderStandsOnlyForItsFiles() throws IOException {
    List<Path> expected = generate("int");
    Files.createDirectory(folder.resolve("old.xml"));

    assertThat(TypeNotation.generate("a.b", folder, List.of(folder))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../up", "a/b", "a..b", "a.class", "a;b"})
  void refusesWhatIsNotAPackage(String name) {
    assertThatThrownBy(() -> TypeNotation.generate(name, folder, List.of()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("\"" + name + "\" is not the name of a package, such as com.example.types");
  }

  private List<Path> generate(String source) throws IOException {
    String xml =
        "<amqp><type name='a' class='composite'/><type name='b' class='restricted' source='%s'/></amqp>";
    Path file = Files.writeString(folder.resolve("t.xml"), xml.formatted(source));
    return TypeNotation.generate("a.b", folder, List.of(file));
  }
}
