package dev.amqpmapper.maven;

import dev.amqpmapper.notation.classes.ClassPath;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.xml.SchemaWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that reads the project's compiled classes. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ClassesGoal extends Goal {
  /**
   * Classes, by their full names; an interface stands for its sealed and listed subtypes. With
   * neither classes nor packages, every annotated class of the project is taken.
   */
  @Parameter private List<String> classes = new ArrayList<>();

  /** Packages, each of which stands for the annotated classes directly in it. */
  @Parameter private List<String> packages = new ArrayList<>();

  /** The name of the XML document. */
  @Parameter(defaultValue = "${project.artifactId}")
  private String name;

  /** Returns the definitions of the classes, and of every type that they lead to. */
  final Schema definitions() throws IOException, MojoFailureException {
    Path output = Path.of(project.getBuild().getOutputDirectory());
    boolean all = classes.isEmpty() && packages.isEmpty();
    if (all && !Files.isDirectory(output)) {
      throw new MojoFailureException(
          "There are no classes in " + output + ". Run this goal after compile");
    }
    try (var path = new ClassPath(classPath(), "the project's dependencies")) {
      return (all ? path.defineAllIn(output) : path.define(classes, packages)).schema();
    }
  }

  final String xmlOf(Schema definitions) {
    return SchemaWriter.write(name, definitions);
  }

  private List<Path> classPath() throws MojoFailureException {
    try {
      return project.getCompileClasspathElements().stream()
          .map(Path::of)
          .filter(entry -> Files.isDirectory(entry) || entry.toString().endsWith(".jar"))
          .toList();
    } catch (DependencyResolutionRequiredException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }
}
