package dev.amqpmapper.maven;

import dev.amqpmapper.notation.NotationException;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.TextFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What all goals share: skipping, and turning a fault into a failed build. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class Goal extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** Whether to do nothing. */
  @Parameter(property = "amqp-mapper.skip", defaultValue = "false")
  private boolean skip;

  abstract void run() throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // A parent that declares the plugin for its modules has no types of its own.
    if (skip || project.getPackaging().equals("pom")) {
      getLog().info("Skipped");
      return;
    }
    try {
      run();
    } catch (InvalidInput | NotationException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (NoSuchFileException e) {
      throw new MojoExecutionException(e.getFile() + ": No such file or folder", e);
    } catch (IOException e) {
      // The JDK gives some reasons only as the class of the exception.
      boolean bare = e instanceof FileSystemException failure && failure.getReason() == null;
      throw new MojoExecutionException(bare ? e.toString() : e.getMessage(), e);
    }
  }

  /** Writes a file and its folders, but leaves the time of one that would not change. */
  static void write(Path file, String text) throws IOException {
    if (!holds(file, text)) {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      Files.writeString(file, text);
    }
  }

  /** Returns whether a file has this text, whatever line ends a checkout has given it. */
  static boolean holds(Path file, String text) throws IOException {
    return Files.isRegularFile(file)
        && TextFiles.decode(Files.readAllBytes(file), file.toString())
            .replace("\r\n", "\n")
            .equals(text);
  }
}
