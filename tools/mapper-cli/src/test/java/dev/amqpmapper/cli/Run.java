package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** One run of the tool in this process: its exit code, and what it printed to each stream. */
record Run(int code, String out, String err) {
  static Run of(String... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, String... args) {
    return on(Terminal.NONE, new ByteArrayInputStream(input), args);
  }

  static Run on(Terminal terminal, InputStream input, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int code = Main.run(args, input, out, err, terminal);
    return new Run(code, text(out), text(err));
  }

  /** Dumps what {@link Hex#bytes} makes of some text. */
  static Run dump(String hex, String... options) {
    return dump(bytes(hex), options);
  }

  static Run dump(byte[] input, String... options) {
    return withInput(input, line(List.of("dump"), options));
  }

  /** Encodes some JSON as hex. */
  static Run encode(String json, String... options) {
    return withInput(json.getBytes(UTF_8), line(List.of("encode", "--to=hex"), options));
  }

  static Run printed(String out) {
    return new Run(0, out, "");
  }

  static Run failed(int code, String message) {
    return new Run(code, "", message + "\n");
  }

  private static String[] line(List<String> start, String... options) {
    return Stream.concat(start.stream(), Stream.of(options)).toArray(String[]::new);
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
