package dev.amqpmapper.cli;

import dev.amqpmapper.notation.classes.ClassPath;
import dev.amqpmapper.notation.xml.SchemaWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "schema",
    description = "Writes the XML that defines annotated classes and the types they use.",
    footer = {
      "  amqp-mapper schema --class-path target/classes com.example.Book",
      "  amqp-mapper schema -cp model.jar --package com.example --output library.xml"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the spec.
final class SchemaCommand implements Callable<Integer> {
  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      description =
          "The jars and folders of the classes, as for java. By default the current folder.")
  private String classPath = ".";

  @Option(
      names = {"-p", "--package"},
      paramLabel = "PACKAGE",
      converter = GenerateCommand.PackageName.class,
      description = "Take every annotated class directly in this package. Can be repeated.")
  private List<String> packages = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name of the document. By default the package of the first class.")
  private @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. By default standard output.")
  private @Nullable Path output;

  @Parameters(paramLabel = "CLASS", description = "Classes, by their full names.")
  private List<String> classNames = new ArrayList<>();

  @Spec private CommandSpec spec;

  private final Writer out;

  SchemaCommand(Writer out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    if (classNames.isEmpty() && packages.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "Name a CLASS, or a --package");
    }
    String xml = schema();
    if (output == null) {
      out.write(xml);
      out.flush();
    } else {
      Path folder = output.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(output, xml);
    }
    return Failures.NONE;
  }

  private String schema() throws IOException {
    try (var loader = new ClassPath(ClassPath.entriesOf(classPath), "--class-path")) {
      ClassPath.Definitions found = loader.define(classNames, packages);
      String first = found.firstPackage();
      return SchemaWriter.write(
          name != null ? name : first.isEmpty() ? "types" : first, found.schema());
    }
  }
}
