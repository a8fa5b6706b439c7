package dev.amqpmapper.maven;

import dev.amqpmapper.notation.TypeNotation;
import dev.amqpmapper.notation.source.PackageFolder;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes Java records, enums and interfaces for types defined in XML, and has them compiled. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends Goal {
  /** The package of the classes. */
  @Parameter(required = true)
  private String packageName;

  /**
   * XML files that may refer to each other's types, or folders of them; by default src/main/amqp.
   */
  @Parameter private List<File> sources = new ArrayList<>();

  /** The source root, under which the package's folders are made. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/amqp")
  private File outputDirectory;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Override
  void run() throws IOException, MojoFailureException {
    try {
      PackageFolder.requirePackageName(packageName);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    List<Path> xml =
        SchemaReader.filesOf(
            sources.isEmpty()
                ? List.of(project.getBasedir().toPath().resolve("src/main/amqp"))
                : sources.stream().map(File::toPath).toList());
    Path stampFile =
        Path.of(project.getBuild().getDirectory(), "amqp-mapper", execution.getExecutionId());
    var stamp =
        new Stamp(
            stampFile, execution.getVersion() + " " + packageName + " " + outputDirectory, xml);

    if (stamp.isCurrent()) {
      getLog().info("The generated sources are up to date");
    } else {
      List<Path> files = TypeNotation.generate(packageName, outputDirectory.toPath(), xml);
      for (Path earlier : stamp.outputs()) {
        if (!files.contains(earlier)
            && PackageFolder.isGenerated(earlier)
            && !isAmong(earlier, files)) {
          Files.delete(earlier);
        }
      }
      stamp.save(files);
      getLog().info("Generated " + files.size() + " source files in " + outputDirectory);
    }
    project.addCompileSourceRoot(outputDirectory.getPath());
  }

  /** Asks the file system, which may take names that differ in case for one. */
  private static boolean isAmong(Path file, List<Path> files) throws IOException {
    for (Path other : files) {
      if (Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }
}
