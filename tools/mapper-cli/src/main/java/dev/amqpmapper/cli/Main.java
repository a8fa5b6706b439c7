package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The command-line tool. */
@Command(
    name = "amqp-mapper",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    description = "Turns AMQP 1.0 type definitions into Java and back, and looks inside bytes.",
    footer = {
      "  amqp-mapper generate --package com.example --output src library.xml",
      "  amqp-mapper schema --class-path target/classes com.example.Book",
      "  amqp-mapper check released.xml library.xml",
      "  amqp-mapper dump --hex '00 53 24 45'",
      "  amqp-mapper dump --message --from paste < log-line.txt",
      "  amqp-mapper encode --to hex edited.json",
      "  amqp-mapper dump --help"
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      Failures.NONE + ":Success",
      Failures.INVALID + ":The bytes, JSON, XML or classes are invalid, or check found a break",
      Failures.USAGE + ":The command line is wrong",
      Failures.ACCESS + ":A file or class cannot be found, read or written",
      Failures.INTERNAL + ":The tool itself failed, or ran out of memory"
    })
public final class Main {
  private Main() {}

  /** Runs a command, and ends the process with its exit code. */
  public static void main(String[] args) {
    // Not System.out, which would hide a failure to write.
    System.exit(
        run(
            args,
            System.in,
            new FileOutputStream(FileDescriptor.out),
            System.err,
            Terminal.detect()));
  }

  /** Runs a command whose output is no terminal. */
  static int run(String[] args, InputStream in, OutputStream stdout, OutputStream stderr) {
    return run(args, in, stdout, stderr, Terminal.NONE);
  }

  /** Runs a command and returns its exit code. It prints UTF-8, so that no character is lost. */
  static int run(
      String[] args, InputStream in, OutputStream stdout, OutputStream stderr, Terminal terminal) {
    Writer out = new BufferedWriter(new OutputStreamWriter(stdout, UTF_8));
    var err = new PrintWriter(new OutputStreamWriter(stderr, UTF_8), true);
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new GenerateCommand(out))
            .addSubcommand(new SchemaCommand(out))
            .addSubcommand(new CheckCommand(out))
            .addSubcommand(new DumpCommand(in, out, terminal))
            .addSubcommand(new EncodeCommand(in, stdout, terminal))
            .addSubcommand(new HelpCommand())
            .setOut(new PrintWriter(out, true))
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, ignored) -> Failures.reportUsage(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, err));
    if (args.length == 0) {
      commands.usage(err);
      return Failures.USAGE;
    }
    try {
      return commands.execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      return Failures.report(e, err);
    }
  }

  /** Reads the version that the build wrote down. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {"amqp-mapper " + new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
