package dev.amqpmapper.cli;

import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Tells whether a change to types breaks the messages that use them.",
    footer = "  amqp-mapper check released.xml library.xml")
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters.
final class CheckCommand implements Callable<Integer> {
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
    SchemaReader.read(List.of(before));
    SchemaReader.read(List.of(after));
    out.write("Both contracts load, but this build cannot compare them\n");
    out.flush();
    return Failures.INTERNAL;
  }
}
