package dev.amqpmapper.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the XML that defines the project's classes and the types that they use. */
@Mojo(
    name = "schema",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class SchemaMojo extends ClassesGoal {
  /** The file to write. */
  @Parameter(
      property = "amqp-mapper.outputFile",
      defaultValue = "${project.build.directory}/amqp/${project.artifactId}.xml")
  private File outputFile;

  @Override
  void run() throws IOException, MojoFailureException {
    write(outputFile.toPath(), xmlOf(definitions()));
    getLog().info("Wrote " + outputFile);
  }
}
