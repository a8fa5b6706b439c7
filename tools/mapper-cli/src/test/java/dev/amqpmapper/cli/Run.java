package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.testing.Hex;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** One run of the tool in this process: its exit code, and what it printed to each stream. */
record Run(int code, String out, String err) {
  static Run of(String... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code = Main.run(args, new ByteArrayInputStream(input), out, err);
    return new Run(code, text(out), text(err));
  }

  /** Dumps what {@link Hex#bytes} makes of some text. */
  static Run dump(String hex, String... options) {
    return withInput(
        bytes(hex), Stream.concat(Stream.of("dump"), Stream.of(options)).toArray(String[]::new));
  }

  static Run printed(String out) {
    return new Run(0, out, "");
  }

  static Run failed(int code, String message) {
    return new Run(code, "", message + "\n");
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
