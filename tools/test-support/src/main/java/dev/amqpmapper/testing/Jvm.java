package dev.amqpmapper.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the tools of the current JDK in a process of their own. */
public final class Jvm {
  private static final int TIMEOUT_SECONDS = 300;

  private Jvm() {}

  /** Runs a test class in a 64 MB heap with 256 KB stacks, and returns what it printed. */
  public static String runConstrained(Class<?> main, String... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "-Xmx64m",
                "-Xss256k",
                "-XX:+UseSerialGC",
                // A method's frame grows when it is first compiled, so leave that moment to no
                // race.
                "-Xbatch",
                "-Dproject.root=" + TestData.projectRoot(),
                "-Dgenerated.code=" + Generation.ON,
                "-cp",
                classPath(),
                main.getName()));
    command.addAll(List.of(args));
    return run("java", command);
  }

  /** Returns the class path of the running tests. */
  public static String classPath() {
    return System.getProperty("java.class.path");
  }

  /** Returns the jar or folder that a class was loaded from. */
  public static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /**
   * Runs a tool such as {@code java} or {@code javac} and returns both its outputs; it must
   * succeed.
   */
  public static String run(String tool, List<String> args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(args);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Path log = Files.createTempFile("jvm", ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean finished = process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
      String output = new String(Files.readAllBytes(log), UTF_8);
      if (!finished || process.exitValue() != 0) {
        throw new AssertionError(tool + (finished ? " failed:\n" : " hung:\n") + output);
      }
      return output;
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
