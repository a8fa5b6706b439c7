package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.amqpmapper.cli.encode.AmpEncoder;
import dev.amqpmapper.cli.encode.AmqpEncoder;
import dev.amqpmapper.cli.encode.DBusEncoder;
import dev.amqpmapper.cli.encode.Item;
import dev.amqpmapper.cli.encode.JsonItems;
import dev.amqpmapper.cli.encode.MessagePackEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "encode",
    description = "Turns the JSON of dump --json back into bytes.",
    footer = {
      "  amqp-mapper encode --output edited.bin edited.json",
      "  amqp-mapper dump --message --json in.bin | sed s/draft/final/ |",
      "      amqp-mapper encode --to base64"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class EncodeCommand implements Callable<Integer> {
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

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The JSON to read. With none, or -, standard input.")
  private @Nullable Path file;

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description = "How to write the bytes: binary (the default), hex or base64.")
  private Form to = Form.BINARY;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "amqp (the default), msgpack, amp or dbus.")
  private WireFormat format = WireFormat.AMQP;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. By default, standard output.")
  private @Nullable Path output;

  @Spec private CommandSpec spec;

  private final InputStream in;
  private final OutputStream out;
  private final Terminal terminal;

  EncodeCommand(InputStream in, OutputStream out, Terminal terminal) {
    this.in = in;
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (to == Form.BINARY && output == null && terminal != Terminal.NONE) {
      throw new ParameterException(
          spec.commandLine(),
          "Bytes would garble the terminal. Give --to hex, --to base64 or --output");
    }
    // Nothing is written unless all is sound, so that half a message is never sent on.
    byte[] bytes = encode();
    byte[] result =
        switch (to) {
          case BINARY -> bytes;
          case HEX -> (HexFormat.of().formatHex(bytes) + "\n").getBytes(US_ASCII);
          case BASE64 -> (Base64.getEncoder().encodeToString(bytes) + "\n").getBytes(US_ASCII);
        };
    if (output != null) {
      Files.write(output, result);
    } else {
      out.write(result);
      out.flush();
    }
    return Failures.NONE;
  }

  private byte[] encode() throws IOException {
    Function<Item, byte[]> encoder =
        switch (format) {
          case AMQP -> AmqpEncoder::encode;
          case MSGPACK -> MessagePackEncoder::encode;
          case AMP -> AmpEncoder::encode;
          case DBUS -> DBusEncoder::encode;
        };
    var bytes = new ByteArrayOutputStream();
    try (Source source = Source.open(file, in)) {
      JsonItems.forEach(
          source.stream(), source.name(), item -> bytes.writeBytes(encoder.apply(item)));
    }
    return bytes.toByteArray();
  }
}
