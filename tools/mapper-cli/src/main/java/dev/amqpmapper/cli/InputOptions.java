package dev.amqpmapper.cli;

import dev.amqpmapper.cli.paste.ByteText;
import dev.amqpmapper.cli.paste.Paste;
import dev.amqpmapper.cli.paste.Reading;
import dev.amqpmapper.notation.text.InvalidInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say where the bytes for {@code dump} are, and how they are written. */
final class InputOptions {
  /** How the bytes are written. */
  enum Form {
    BINARY,
    HEX,
    BASE64,
    PASTE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  // A list, so that hex that was typed without quotes gets a message that says so.
  @Parameters(
      paramLabel = "[FILE]",
      hideParamSyntax = true,
      description = "The file to read. With none, or -, standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--paste",
      paramLabel = "TEXT",
      description =
          "Read the bytes in this text: a hex dump, an escaped string, a list of numbers, hex or base64.")
  private @Nullable String paste;

  @Option(names = "--hex", paramLabel = "TEXT", description = "Read this hex instead of a file.")
  private @Nullable String hex;

  @Option(
      names = "--base64",
      paramLabel = "TEXT",
      description = "Read this base64 instead of a file.")
  private @Nullable String base64;

  @Option(
      names = "--from",
      paramLabel = "FORM",
      description =
          "What the file or standard input holds: binary (the default), paste, hex or base64.")
  private @Nullable Form from;

  /** Returns what is wrong with these options, or null. */
  @Nullable String problem() {
    long texts = Stream.of(paste, hex, base64).filter(Objects::nonNull).count();
    if (files.size() + texts > 1) {
      return "Give only one of FILE, %s--hex and --base64, and put text with spaces in quotes"
          .formatted(paste == null ? "" : "--paste, ");
    } else if (from != null && texts > 0) {
      return "--from is for a file or standard input, not for "
          + (paste == null ? "--hex or --base64" : "--paste");
    }
    return null;
  }

  /** Returns whether the input is taken for bytes only because no option says otherwise. */
  boolean isBinaryByDefault() {
    return Stream.of(from, paste, hex, base64).allMatch(Objects::isNull);
  }

  /** Opens the bytes. It says on a stream how it has read pasted text. */
  Source open(InputStream standardInput, PrintWriter err) throws IOException {
    if (paste != null) {
      return decode(Form.PASTE, paste, "--paste", err);
    } else if (hex != null) {
      return decode(Form.HEX, hex, "--hex", err);
    } else if (base64 != null) {
      return decode(Form.BASE64, base64, "--base64", err);
    }
    Source source = Source.open(files.isEmpty() ? null : files.get(0), standardInput);
    if (from == null || from == Form.BINARY) {
      return source;
    }
    try (source) {
      return decode(from, source.text(), source.name(), err);
    }
  }

  private Source decode(Form form, String text, String name, PrintWriter err) {
    if (form == Form.PASTE) {
      Reading reading = Paste.read(text, name);
      int length = reading.array().length;
      err.println("Read " + length + (length == 1 ? " byte" : " bytes") + " as " + reading.form());
      reading.warning().lines().forEach(err::println);
      return Source.of(name, reading.array());
    }
    try {
      return Source.of(
          name, form == Form.HEX ? ByteText.hex(text, name) : ByteText.base64(text, name));
    } catch (InvalidInput e) {
      String message = String.valueOf(e.getMessage());
      String hint =
          message.contains("--paste")
              ? null
              : Hints.forPasted(text, from == null ? "--paste" : "--from paste");
      throw hint == null ? e : new InvalidInput(message + "\n" + hint);
    }
  }
}
