package dev.amqpmapper.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.testing.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** The classes that some XML generates, compiled with every warning an error and then loaded. */
final class Generated {
  private final List<Path> sources;
  private final String packageName;
  private final ClassLoader loader;

  private Generated(List<Path> sources, String packageName, ClassLoader loader) {
    this.sources = sources;
    this.packageName = packageName;
    this.loader = loader;
  }

  /** Generates into the folder's {@code src}, and compiles into its {@code classes}. */
  static Generated from(Path folder, String packageName, List<Path> xml) throws IOException {
    List<Path> sources = TypeNotation.generate(packageName, folder.resolve("src"), xml);
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<String> args =
        new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all,-missing", "-Werror", "-proc:none"));
    args.addAll(List.of("-encoding", "US-ASCII", "-d", classes.toString()));
    args.addAll(List.of("-cp", Jvm.locationOf(AmqpMapper.class).toString()));
    sources.forEach(source -> args.add(source.toString()));
    var messages = new ByteArrayOutputStream();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    int status = javac.run(null, messages, messages, args.toArray(String[]::new));
    assertThat(messages.toString(UTF_8)).isEmpty();
    assertThat(status).isZero();
    URL[] path = {classes.toUri().toURL()};
    return new Generated(
        sources, packageName, new URLClassLoader(path, Generated.class.getClassLoader()));
  }

  /** Generates from the content of an {@code amqp} element. */
  static Generated from(Path folder, String types) throws IOException {
    Path xml = Files.writeString(folder.resolve("types.xml"), "<amqp>" + types + "</amqp>");
    return from(folder, "p", List.of(xml));
  }

  /** Returns the folder of two files that use every part of the notation. */
  static Path shopXml() {
    return Jvm.locationOf(Generated.class).resolve("xml");
  }

  List<String> names() {
    return sources.stream()
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .toList();
  }

  Class<?> type(String name) {
    try {
      return loader.loadClass(packageName + "." + name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  List<Class<?>> types() {
    return names().stream().<Class<?>>map(this::type).toList();
  }

  String source(String name) throws IOException {
    return Files.readString(sources.get(names().indexOf(name)));
  }

  /** Returns a source from its comment on. */
  String body(String name) throws IOException {
    return source(name).substring(source(name).indexOf("/**"));
  }

  String schema() {
    return TypeNotation.schema("again", types());
  }
}
