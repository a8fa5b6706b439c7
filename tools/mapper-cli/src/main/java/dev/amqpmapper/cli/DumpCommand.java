package dev.amqpmapper.cli;

import dev.amqpmapper.cli.dump.Dump;
import dev.amqpmapper.cli.dump.Input;
import dev.amqpmapper.cli.dump.Report;
import dev.amqpmapper.cli.format.AmpFormat;
import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.format.DBusBodyFormat;
import dev.amqpmapper.cli.format.DBusMessageFormat;
import dev.amqpmapper.cli.format.MessagePackFormat;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Layout;
import dev.amqpmapper.dbus.Signature;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "dump",
    description = "Shows the values, the message or the frames in some bytes, with their types.",
    footer = {
      "  amqp-mapper dump body.bin",
      "  amqp-mapper dump --hex '00 53 24 45' --offsets --bytes",
      "  amqp-mapper dump --message --paste '[0, 83, 119, -95, 2, 104, 105]'",
      "  amqp-mapper dump --frames client-to-broker.bin",
      "  amqp-mapper dump --format msgpack --from base64 --json < payload.txt"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class DumpCommand implements Callable<Integer> {
  @Mixin private InputOptions source = new InputOptions();

  @Option(names = "--skip", paramLabel = "N", description = "Pass over a header of N bytes.")
  private int skip;

  @Option(
      names = "--message",
      description = "Name the sections of a message, and show what its data holds.")
  private boolean message;

  @Option(
      names = "--frames",
      description = "Read one direction of a connection, with its messages.")
  private boolean frames;

  @Option(
      names = "--show-secrets",
      description = "With --frames, show SASL's responses, which hold passwords, and challenges.")
  private boolean showSecrets;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "amqp (the default), msgpack, amp or dbus.")
  private WireFormat format = WireFormat.AMQP;

  @Option(
      names = "--signature",
      paramLabel = "TYPES",
      description = "With --format dbus, read a body of these types and not whole messages.")
  private @Nullable String signature;

  @Option(names = "--big-endian", description = "With --signature, the body is big-endian.")
  private boolean bigEndian;

  @Option(
      names = {"-t", "--types"},
      paramLabel = "XML",
      description = "Name types, fields and choices from this XML file or folder. Can be repeated.")
  private List<Path> types = new ArrayList<>();

  @Option(names = "--offsets", description = "Show where each value starts in the input.")
  private boolean offsets;

  @Option(names = "--bytes", description = "Show the bytes of each value.")
  private boolean bytes;

  @Option(
      names = "--json",
      description = "Print a line of JSON for each value, which encode can read.")
  private boolean json;

  @Option(names = "--strict", description = "Refuse the forms that the mapper only tolerates.")
  private boolean strict;

  @Spec private CommandSpec spec;

  private final InputStream in;
  private final Writer out;
  private final Terminal terminal;

  DumpCommand(InputStream in, Writer out, Terminal terminal) {
    this.in = in;
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Format reader = reader();
    Schema schema = SchemaReader.read(types);
    PrintWriter err = spec.commandLine().getErr();
    // The column of offsets is as wide as the last of them.
    try (Source opened = source.open(in, err);
        Source measured = offsets && !json ? opened.measured() : opened) {
      int width = offsets ? Long.toString(measured.length()).length() : 0;
      var report =
          new Report(new Layout(json, width, bytes, terminal == Terminal.COLOUR), out, err);
      var head = new Head(measured.stream());
      try {
        boolean sections = dump(new Dump(start(head), report), reader, schema);
        hint(head.bytes(), report.failed(), sections).ifPresent(report::note);
      } finally {
        report.flush();
      }
      return report.failed() ? Failures.INVALID : Failures.NONE;
    }
  }

  private void checkOptions() {
    String problem = source.problem();
    require(problem == null, String.valueOf(problem));
    require(skip >= 0, "--skip cannot be negative");
    require(
        !(message && frames), "Give only one of --message and --frames, which shows messages too");
    require(frames || !showSecrets, "--show-secrets is for --frames");
    require(format == WireFormat.DBUS || signature == null, "--signature is for --format dbus");
    require(
        signature != null || !bigEndian,
        "--big-endian is for --signature: a whole message gives its own byte order");
    require(
        format == WireFormat.AMQP
            || !(frames
                || strict
                || !types.isEmpty()
                || (message && (format != WireFormat.DBUS || signature != null))),
        "--message, --frames, --types and --strict are for AMQP, not for --format " + format);
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), problem);
    }
  }

  private Format reader() {
    return switch (format) {
      case AMQP -> new AmqpFormat(strict);
      case MSGPACK -> new MessagePackFormat();
      case AMP -> new AmpFormat();
      case DBUS -> signature == null ? new DBusMessageFormat() : bodyReader(signature);
    };
  }

  private Format bodyReader(String codes) {
    try {
      return new DBusBodyFormat(
          Signature.of(codes), bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the input at its first byte to show. */
  private Input start(InputStream stream) {
    var input = new Input(stream, out);
    long skipped = input.skip(skip);
    if (!input.has(1)) {
      throw new InvalidInput(
          skip == 0
              ? "The input is empty"
              : "--skip " + skip + " leaves nothing: the length of the input is " + skipped);
    }
    return input;
  }

  /** Returns whether it showed the sections of a message as plain values. */
  private boolean dump(Dump dump, Format reader, Schema schema) throws IOException {
    if (!(reader instanceof AmqpFormat amqp)) {
      dump.values(reader);
    } else if (frames) {
      dump.frames(amqp, schema, showSecrets);
    } else if (message) {
      dump.message(amqp, schema);
    } else {
      return dump.amqpValues(amqp, schema);
    }
    return false;
  }

  private Optional<String> hint(byte[] head, boolean failed, boolean sections) {
    Bytes start = Bytes.of(head).range(Math.min(skip, head.length), head.length);
    boolean amqp = format == WireFormat.AMQP;
    // All of ASCII is sound MessagePack, so there it takes no fault to suspect text.
    boolean mayBeText = source.isBinaryByDefault() && (failed || format == WireFormat.MSGPACK);
    boolean wantsNames = sections && !json && types.isEmpty();
    return Stream.<Supplier<@Nullable String>>of(
            () -> amqp && !frames ? Hints.forFrames(start) : null,
            () -> failed && skip == 0 ? Hints.forCapture(head) : null,
            () -> mayBeText ? Hints.forText(head) : null,
            () -> wantsNames ? Hints.MESSAGE : null,
            () -> frames && failed ? Hints.forNoFrames(start) : null)
        .map(Supplier::get)
        .filter(Objects::nonNull)
        .findFirst();
  }
}
