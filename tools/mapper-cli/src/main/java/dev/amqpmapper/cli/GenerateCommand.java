package dev.amqpmapper.cli;

import dev.amqpmapper.notation.TypeNotation;
import dev.amqpmapper.notation.source.PackageFolder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "generate",
    description = "Writes Java records, enums and interfaces for types defined in XML.",
    footer = {
      "  amqp-mapper generate --package com.example --output src library.xml",
      "  amqp-mapper generate -p com.example.amqp -o src transport.xml messaging.xml"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the required options.
final class GenerateCommand implements Callable<Integer> {
  @Option(
      names = {"-p", "--package"},
      required = true,
      paramLabel = "PACKAGE",
      converter = PackageName.class,
      description = "The package of the classes.")
  private String packageName;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The source root, under which the package's folders are made.")
  private Path output;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "XML files that may refer to each other's types, or folders of them.")
  private List<Path> files;

  private final Writer out;

  GenerateCommand(Writer out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    List<Path> sources = TypeNotation.generate(packageName, output, files);
    out.write(
        sources.isEmpty()
            ? "The XML defines no composite or restricted type\n"
            : "Generated %s %s in %s\n"
                .formatted(
                    sources.size(),
                    sources.size() == 1 ? "file" : "files",
                    sources.get(0).getParent()));
    out.flush();
    return Failures.NONE;
  }

  /** Makes a bad name a fault of the command line. */
  static final class PackageName implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      try {
        PackageFolder.requirePackageName(name);
        return name;
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
