package dev.amqpmapper.notation.classes;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.text.InvalidInput;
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
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Loads a user's classes. They see this tool's own annotations, and so need no jar of ours. */
public final class ClassPath implements Closeable {
  private final List<Path> entries;
  private final String setting;
  private final URLClassLoader loader;

  /**
   * Opens jars and folders.
   *
   * @param setting what errors tell the user to check, such as {@code --class-path}
   */
  public ClassPath(List<Path> entries, String setting) throws IOException {
    this.entries = List.copyOf(entries);
    this.setting = setting;
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    loader = new URLClassLoader(urls, ClassPath.class.getClassLoader());
  }

  /** Splits a path as {@code java} does, but refuses an entry that does not exist. */
  public static List<Path> entriesOf(String path) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : path.split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        entries.addAll(list(Path.of(entry.substring(0, entry.length() - 1)), ".jar"));
      } else if (Files.exists(Path.of(entry))) {
        entries.add(Path.of(entry));
      } else {
        throw new NoSuchFileException(entry);
      }
    }
    return entries;
  }

  /**
   * The definitions of some classes.
   *
   * @param firstPackage the package of the first class
   */
  public record Definitions(Schema schema, String firstPackage) {}

  /** Defines the named classes and the annotated ones directly in the packages; not none. */
  public Definitions define(List<String> classNames, List<String> packages) throws IOException {
    return define(
        () -> {
          List<Class<?>> classes = new ArrayList<>();
          for (String className : classNames) {
            classes.add(load(className));
          }
          for (String packageName : packages) {
            classes.addAll(annotatedClassesIn(packageName));
          }
          return classes;
        });
  }

  /** Defines the annotated classes under a folder of this path, in any package. */
  public Definitions defineAllIn(Path folder) throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.walk(folder)) {
      names =
          files
              .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".class") && !name.contains("-"))
              .map(ClassPath::withoutSuffix)
              .sorted()
              .toList();
    }
    return define(() -> annotated(names, folder + ": No annotated class is in this folder"));
  }

  private interface Search {
    List<Class<?>> run() throws IOException;
  }

  private Definitions define(Search search) throws IOException {
    try {
      List<Class<?>> classes = search.run();
      return new Definitions(ClassReader.read(classes), classes.get(0).getPackageName());
    } catch (ModelException e) {
      throw new InvalidInput(String.valueOf(e.getMessage()));
    } catch (ExceptionInInitializerError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new InvalidInput("A static initialiser threw " + Excerpt.ofFailure(cause));
    } catch (LinkageError | TypeNotPresentException e) {
      throw new IOException(
          "A class cannot be loaded. Check " + setting + " and the version of Java. " + e, e);
    }
  }

  /** Loads a class, whose name may have a dot or a dollar sign before a nested class's. */
  private Class<?> load(String name) throws IOException {
    var binaryName = new StringBuilder(name);
    while (true) {
      try {
        return Class.forName(binaryName.toString(), false, loader);
      } catch (ClassNotFoundException e) {
        int dot = binaryName.lastIndexOf(".");
        if (dot < 0) {
          throw new IOException(name + ": No such class. Check the full name and " + setting, e);
        }
        binaryName.setCharAt(dot, '$');
      }
    }
  }

  private List<Class<?>> annotatedClassesIn(String packageName) throws IOException {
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
    return annotated(
        names,
        packageName + ": No annotated class is in this package. Check the name and " + setting);
  }

  /**
   * Returns the composite and restricted types among some classes, of which there must be one, and
   * then the sealed types that stand for several of them.
   */
  private List<Class<?>> annotated(Collection<String> names, String ifNone) throws IOException {
    List<Class<?>> all = new ArrayList<>();
    for (String name : names) {
      all.add(load(name));
    }
    List<Class<?>> annotated = all.stream().filter(Declared::isAnnotated).toList();
    if (annotated.isEmpty()) {
      throw new IOException(ifNone);
    }
    Stream<Class<?>> sealed =
        all.stream()
            .filter(type -> type.isSealed() && !type.isEnum() && !Declared.isAnnotated(type))
            .filter(type -> hasOnlySubtypesAmong(type, annotated));
    return Stream.concat(annotated.stream(), sealed).toList();
  }

  private static boolean hasOnlySubtypesAmong(Class<?> type, List<Class<?>> classes) {
    List<JavaType> subtypes =
        Subtypes.of(JavaType.of(type), List.of(), Declared.MODELS.annotations());
    return !subtypes.isEmpty() && subtypes.stream().map(JavaType::raw).allMatch(classes::contains);
  }

  private static List<String> classNames(Path root, String packageName) throws IOException {
    Path folder = root.resolve(packageName.replace('.', '/'));
    return (Files.isDirectory(folder) ? list(folder, ".class") : List.<Path>of())
        .stream()
            .map(file -> packageName + "." + withoutSuffix(file.getFileName().toString()))
            .toList();
  }

  private static String withoutSuffix(String classFile) {
    return classFile.substring(0, classFile.length() - ".class".length());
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
