package dev.amqpmapper.notation.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.amqpmapper.internal.text.Excerpt;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** The folder of a package under a source root. */
public final class PackageFolder {
  private final Path folder;

  /** Finds the folder, or throws {@link IllegalArgumentException} for a bad package name. */
  public PackageFolder(Path sourceRoot, String packageName) {
    requirePackageName(packageName);
    folder = sourceRoot.resolve(packageName.replace('.', '/'));
  }

  /** Throws {@link IllegalArgumentException} unless this is the name of a package, in ASCII. */
  public static void requirePackageName(String name) {
    if (!SourceVersion.isName(name) || !name.matches("[\\w.]+")) {
      throw new IllegalArgumentException(
          Excerpt.of(name) + " is not the name of a package, such as com.example.types");
    }
  }

  /** Returns whether a file exists, and was written by this class and not by a person. */
  public static boolean isGenerated(Path file) throws IOException {
    return Files.exists(file) && Files.readString(file, ISO_8859_1).contains(SourceFile.HEADER);
  }

  /** Writes the sources that have changed, given by class name, and returns the paths of all. */
  public List<Path> write(Map<String, String> sources) throws IOException {
    List<Path> files = new ArrayList<>();
    Map<Path, String> changed = new LinkedHashMap<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey() + ".java");
      files.add(file);
      String existing = Files.exists(file) ? Files.readString(file, ISO_8859_1) : null;
      if (existing != null && !existing.isEmpty() && !isGenerated(file)) {
        throw new FileAlreadyExistsException(
            file.toString(),
            null,
            "Not a generated file, so it is not replaced. Move or delete it");
      }
      // A file that keeps its time is not compiled again.
      if (!source.getValue().equals(existing)) {
        changed.put(file, source.getValue());
      }
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    for (Map.Entry<Path, String> file : changed.entrySet()) {
      Files.writeString(file.getKey(), file.getValue(), US_ASCII);
    }
    return List.copyOf(files);
  }
}
