package dev.amqpmapper.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds and parses the files that tests read. */
public final class TestData {
  private TestData() {}

  /**
   * Returns a file or folder of other projects' test data. The calling test is skipped unless
   * {@code -Dconformance.dir} is given; when it is, a missing file is a failure.
   */
  public static Path conformance(String name) {
    String folder = System.getProperty("conformance.dir", "");
    assumeTrue(!folder.isEmpty(), "needs -Dconformance.dir");
    Path path = projectRoot().resolve(folder).resolve(name);
    if (!Files.exists(path)) {
      throw new AssertionError("Missing conformance data: " + path);
    }
    return path;
  }

  /** Returns the root of the checkout. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("project.root", "."));
  }

  /** Parses a JSON file. Numbers keep their text, so none loses bits. */
  public static JsonElement json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file));
  }

  /** Parses a file with one JSON object on each line. */
  public static List<JsonObject> jsonLines(Path file) throws IOException {
    return parseLines(Files.readString(file));
  }

  /** Parses the test resource {@code vectors/name}, which has one JSON object on each line. */
  public static List<JsonObject> vectors(String name) throws IOException {
    try (InputStream in = TestData.class.getResourceAsStream("/vectors/" + name)) {
      return parseLines(new String(requireNonNull(in, name).readAllBytes(), UTF_8));
    }
  }

  private static List<JsonObject> parseLines(String text) {
    return text.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }
}
