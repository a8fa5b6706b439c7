package dev.amqpmapper.notation.classes;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Loads a user's classes. They see this tool's own annotations, and so need no jar of ours. */
public final class ClassPath implements Closeable {
  private final List<Path> entries = new ArrayList<>();
  private final URLClassLoader loader;

  /** Takes a path as {@code java} does, but refuses an entry that does not exist. */
  public ClassPath(String path) throws IOException {
    for (String entry : path.split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        entries.addAll(list(Path.of(entry.substring(0, entry.length() - 1)), ".jar"));
      } else if (Files.exists(Path.of(entry))) {
        entries.add(Path.of(entry));
      } else {
        throw new NoSuchFileException(entry);
      }
    }
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    loader = new URLClassLoader(urls, ClassPath.class.getClassLoader());
  }

  /** Loads a class, whose name may have a dot or a dollar sign before a nested class's. */
  public Class<?> load(String name) throws IOException {
    var binaryName = new StringBuilder(name);
    while (true) {
      try {
        return Class.forName(binaryName.toString(), false, loader);
      } catch (ClassNotFoundException e) {
        int dot = binaryName.lastIndexOf(".");
        if (dot < 0) {
          throw new IOException(name + ": No such class. Check the full name and --class-path", e);
        }
        binaryName.setCharAt(dot, '$');
      }
    }
  }

  /** Returns the composite and restricted types directly in a package, by name; at least one. */
  public List<Class<?>> annotatedClassesIn(String packageName) throws IOException {
    Set<String> names = new TreeSet<>();
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        names.addAll(classNames(entry, packageName));
        continue;
      }
      try (FileSystem jar = FileSystems.newFileSystem(entry)) {
        names.addAll(classNames(jar.getPath("/"), packageName));
      } catch (ProviderNotFoundException | ZipException e) {
        throw new FileSystemException(entry.toString(), null, "Neither a jar nor a folder");
      }
    }
    List<Class<?>> classes = new ArrayList<>();
    for (String name : names) {
      Class<?> type = load(name);
      if (ClassReader.isAnnotated(type)) {
        classes.add(type);
      }
    }
    if (classes.isEmpty()) {
      throw new IOException(
          packageName + ": No annotated class is in this package. Check the name and --class-path");
    }
    return classes;
  }

  private static List<String> classNames(Path root, String packageName) throws IOException {
    Path folder = root.resolve(packageName.replace('.', '/'));
    return (Files.isDirectory(folder) ? list(folder, ".class") : List.<Path>of())
        .stream()
            .map(
                file ->
                    packageName + "." + file.getFileName().toString().replaceFirst("\\.class$", ""))
            .toList();
  }

  private static List<Path> list(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
