package dev.amqpmapper.impl.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles Java source against the mapper. */
final class Sources {
  private Sources() {}

  /** Compiles one file with no debugging information, as a stripped library would have it. */
  static URLClassLoader load(Path folder, String className, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(className + ".java"), source);
    compile("-g:none", "-cp", Jvm.classPath(), file.toString());
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Sources.class.getClassLoader());
  }

  static void compile(String... arguments) {
    var output = new ByteArrayOutputStream();
    String[] all =
        Stream.concat(Stream.of("-proc:none"), Stream.of(arguments)).toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, output, output, all))
        .as(output.toString(UTF_8))
        .isZero();
  }
}
