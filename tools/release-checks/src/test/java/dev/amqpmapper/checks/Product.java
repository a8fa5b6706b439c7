package dev.amqpmapper.checks;

import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The published modules, as the build has left them. */
final class Product {
  static final List<Path> FOLDERS =
      Stream.of(
              "mapper-api",
              "mapper-impl",
              "jackson-dataformat-amqp",
              "integrations/jackson-common",
              "integrations/jackson2-dataformat-amqp",
              "integrations/mapper-messaging",
              "integrations/mapper-spring",
              "integrations/mapper-azure",
              "formats/mapper-msgpack",
              "formats/mapper-amp",
              "formats/mapper-dbus",
              "tools/mapper-notation",
              "tools/mapper-cli")
          .map(TestData.projectRoot()::resolve)
          .toList();

  private Product() {}

  static List<Path> classFolders() {
    return FOLDERS.stream().map(folder -> folder.resolve("target/classes")).toList();
  }

  /** Returns the packages that are exported to everyone. */
  static Set<String> apiPackages() {
    return classFolders().stream()
        .flatMap(folder -> ModuleFinder.of(folder).findAll().stream())
        .flatMap(module -> module.descriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .collect(Collectors.toSet());
  }

  /**
   * Returns the files under a folder that have a suffix, leaving out what the build and git make.
   */
  static List<Path> files(Path folder, String suffix) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(suffix))
          .filter(
              file ->
                  !folder
                      .relativize(file)
                      .toString()
                      .matches("(.*[/\\\\])?(target|\\.git)[/\\\\].*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
