package dev.amqpmapper.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.notation.TypeNotation;
import dev.amqpmapper.testing.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Types for the commands to work on. */
final class Shop {
  private Shop() {}

  /** Returns the folder of two files that use every part of the notation. */
  static Path xml() {
    return Jvm.locationOf(Shop.class).resolve("xml");
  }

  /** Generates into the folder's {@code src}, and compiles into its {@code classes}. */
  static void compile(Path folder, String packageName, List<Path> xml) throws IOException {
    List<String> args = new ArrayList<>(List.of("-proc:none"));
    args.addAll(List.of("-d", folder.resolve("classes").toString()));
    args.addAll(List.of("-cp", Jvm.locationOf(AmqpMapper.class).toString()));
    TypeNotation.generate(packageName, folder.resolve("src"), xml)
        .forEach(source -> args.add(source.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
  }
}
