package dev.amqpmapper.cli;

import dev.amqpmapper.cli.dump.Dump;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.TextFiles;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "dump",
    description = "Shows the AMQP values in some bytes, with their types.",
    footer = {
      "  amqp-mapper dump body.bin",
      "  amqp-mapper dump --hex '00 53 24 45' --offsets --bytes",
      "  amqp-mapper dump --skip 8 --types transport.xml frame.bin",
      "  amqp-mapper dump --from base64 --json < payload.txt"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class DumpCommand implements Callable<Integer> {
  /** How the bytes are written. */
  enum Form {
    BINARY,
    HEX,
    BASE64;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Pattern LOOKS_LIKE_TEXT = Pattern.compile("[\\w\\s+/=,:\\\\-]{4,}");

  // A list, so that hex that was typed without quotes gets a message that says so.
  @Parameters(
      paramLabel = "[FILE]",
      hideParamSyntax = true,
      description = "The file to read. With none, or -, standard input.")
  private List<Path> files = new ArrayList<>();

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
      description = "What the file or standard input holds: binary (the default), hex or base64.")
  private @Nullable Form from;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over a header of N bytes.")
  private int skip;

  @Option(
      names = {"-t", "--types"},
      paramLabel = "XML",
      description = "Name types, fields and choices from this XML file or folder. Can be repeated.")
  private List<Path> types = new ArrayList<>();

  @Option(names = "--offsets", description = "Show where each value starts in the input.")
  private boolean offsets;

  @Option(names = "--bytes", description = "Show the bytes of each value.")
  private boolean bytes;

  @Option(names = "--json", description = "Print a line of JSON for each value.")
  private boolean json;

  @Option(names = "--strict", description = "Refuse the forms that the mapper only tolerates.")
  private boolean strict;

  @Spec private CommandSpec spec;

  private final InputStream in;
  private final Writer out;

  DumpCommand(InputStream in, Writer out) {
    this.in = in;
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Schema schema = SchemaReader.read(types);
    byte[] input = input();
    if (skip >= input.length) {
      throw new InvalidInput(
          skip == 0
              ? "The input is empty"
              : "--skip " + skip + " leaves nothing: the length of the input is " + input.length);
    }
    try {
      new Dump(input, schema, new Dump.Options(json, offsets, bytes, strict)).print(skip, out);
    } catch (InvalidInput e) {
      throw mayBeText(input)
          ? new InvalidInput(
              e.getMessage() + "\nThe input looks like text. Try --from hex or --from base64")
          : e;
    } finally {
      out.flush();
    }
    return Failures.NONE;
  }

  private void checkOptions() {
    if (files.size() + Stream.of(hex, base64).filter(Objects::nonNull).count() > 1) {
      throw usage("Give only one of FILE, --hex and --base64, and put text with spaces in quotes");
    }
    if (from != null && (hex != null || base64 != null)) {
      throw usage("--from is for a file or standard input, not for --hex or --base64");
    }
    if (skip < 0) {
      throw usage("--skip cannot be negative");
    }
  }

  private ParameterException usage(String problem) {
    return new ParameterException(spec.commandLine(), problem);
  }

  private byte[] input() throws IOException {
    if (hex != null) {
      return ByteText.hex(hex, "--hex");
    }
    if (base64 != null) {
      return ByteText.base64(base64, "--base64");
    }
    Path path = files.isEmpty() || files.get(0).toString().equals("-") ? null : files.get(0);
    if (path != null && Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "A folder, not a file");
    }
    byte[] content = path == null ? in.readAllBytes() : Files.readAllBytes(path);
    String source = path == null ? "standard input" : path.toString();
    return switch (Objects.requireNonNullElse(from, Form.BINARY)) {
      case BINARY -> content;
      case HEX -> ByteText.hex(TextFiles.decode(content, source), source);
      case BASE64 -> ByteText.base64(TextFiles.decode(content, source), source);
    };
  }

  private boolean mayBeText(byte[] input) {
    try {
      return from == null
          && hex == null
          && base64 == null
          && LOOKS_LIKE_TEXT.matcher(TextFiles.decode(input, "")).matches();
    } catch (InvalidInput notText) {
      return false;
    }
  }
}
