package dev.amqpmapper.impl.loading;

import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoaderTest {
  private static final String PLUGIN =
      """
      import dev.amqpmapper.annotation.*;
      import java.util.*;

      @AmqpComposite(code = 1)
      class Plugin {
        enum Kind { A }
        @AmqpRestricted private record Name(String text) {}

        private final Name name;
        private Kind[] kinds;
        private Map<Kind, List<Plugin>> children;
        private Object anything;

        private Plugin(Name name) { this.name = name; }
        @AmqpAfterRead private void loaded() {}
      }
      """;
  private static final String BYTES =
      "00 5301"
          + list(str("n"), array("a3", "01 'A'"), map(sym("A"), list("00 5301 45")), "00 5301 45");

  @TempDir Path folder;

  @Test
  void mapsPrivateClassesOfAChildLoader() throws Exception {
    try (URLClassLoader loader = Sources.load(folder, "Plugin", PLUGIN)) {
      AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).build();
      Object read = mapper.read(bytes(BYTES), loader.loadClass("Plugin"));
      assertThat(read).extracting("name.text").isEqualTo("n");
      assertThat(mapper.write(read)).isEqualTo(bytes(BYTES));
    }
  }

  @Test
  void aDroppedMapperLetsTheLoaderBeCollected() throws Exception {
    WeakReference<ClassLoader> loader = useAndDrop();
    for (int attempt = 0; attempt < 50 && loader.get() != null; attempt++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(loader.get()).isNull();
  }

  private WeakReference<ClassLoader> useAndDrop() throws Exception {
    try (URLClassLoader loader = Sources.load(folder, "Plugin", PLUGIN)) {
      Class<?> type = loader.loadClass("Plugin");
      AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).register(type).build();
      for (int i = 0; i < 1000; i++) { // Enough that the JDK specialises the method handles.
        assertThat(mapper.write(mapper.read(bytes(BYTES)))).isEqualTo(bytes(BYTES));
      }
      return new WeakReference<>(loader);
    }
  }

  @Test
  void mapsTheClassesOfASingleFileProgram() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Single.java"),
            """
        public class Single {
          @dev.amqpmapper.annotation.AmqpComposite
          private static final class Pair {
            private final String left;
            private final String right;
            Pair(String right, String left) { this.left = left; this.right = right; }
          }

          public static void main(String[] args) {
            var mapper = dev.amqpmapper.AmqpMapper.create();
            byte[] bytes = mapper.write(new Pair("r", "l"));
            System.out.print(java.util.HexFormat.of().formatHex(bytes) + " " + mapper.read(bytes, Pair.class).left);
          }
        }
        """);
    assertThat(Jvm.run("java", List.of("-cp", Jvm.classPath(), program.toString())))
        .isEqualTo("c00702a1016ca10172 l");
  }
}
