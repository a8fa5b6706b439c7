package dev.amqpmapper.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the last run of a goal read and wrote. The file has a digest of both, and then the path of
 * each output. It goes by content, since a checkout or a copy changes the times of files.
 *
 * @param settings all else that the outputs depend on
 */
record Stamp(Path file, String settings, List<Path> inputs) {
  /** Returns whether the inputs and the outputs are all as the last run left them. */
  boolean isCurrent() throws IOException {
    List<Path> outputs = outputs();
    return outputs.stream().allMatch(Files::isRegularFile) && lines().contains(digest(outputs));
  }

  List<Path> outputs() throws IOException {
    return lines().stream().skip(1).map(Path::of).toList();
  }

  void save(List<Path> outputs) throws IOException {
    List<String> lines = new ArrayList<>(List.of(digest(outputs)));
    outputs.forEach(output -> lines.add(output.toString()));
    Goal.write(file, String.join("\n", lines));
  }

  private List<String> lines() throws IOException {
    return Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
  }

  private String digest(List<Path> outputs) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(settings.getBytes(UTF_8));
      for (Path each : Stream.concat(inputs.stream(), outputs.stream()).toList()) {
        byte[] content = Files.readAllBytes(each);
        digest.update(("\n" + each + " " + content.length + "\n").getBytes(UTF_8));
        digest.update(content);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
