package dev.amqpmapper.cli;

import dev.amqpmapper.notation.check.Mode;
import dev.amqpmapper.notation.check.Report;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Tells whether a change to types breaks the messages that use them.",
    footer = {
      "  amqp-mapper check released.xml library.xml",
      "  amqp-mapper check --mode full released/ src/main/amqp/"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters.
final class CheckCommand implements Callable<Integer> {
  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = {
        "backward (the default): the new types read all that the old ones wrote.",
        "forward: the old types read all that the new ones write.",
        "full: both."
      })
  private Mode mode = Mode.BACKWARD;

  @Parameters(index = "0", paramLabel = "OLD", description = "The XML file or folder as it was.")
  private Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "The XML file or folder as it is.")
  private Path after;

  private final Writer out;

  CheckCommand(Writer out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    Report report =
        Report.of(SchemaReader.read(List.of(before)), SchemaReader.read(List.of(after)), mode);
    out.write(report + "\n");
    out.flush();
    return report.isCompatible() ? Failures.NONE : Failures.INVALID;
  }
}
