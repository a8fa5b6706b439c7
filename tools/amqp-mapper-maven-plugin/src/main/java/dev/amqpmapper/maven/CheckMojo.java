package dev.amqpmapper.maven;

import dev.amqpmapper.notation.check.Mode;
import dev.amqpmapper.notation.check.Report;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails the build if the project's classes break the contract that is kept in its repository. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CheckMojo extends ClassesGoal {
  private static final String UPDATE = "amqp-mapper.update";
  private static final String ACCEPT = "amqp-mapper.accept";

  /** The XML of the types as they were: a file, or a folder of files. */
  @Parameter(
      property = "amqp-mapper.contract",
      defaultValue = "${project.basedir}/amqp-contract.xml")
  private File contract;

  /**
   * With backward, the classes must read all that the contract's types wrote. With forward, those
   * must read all that the classes write. With full, both.
   */
  @Parameter(property = "amqp-mapper.mode", defaultValue = "backward")
  private String mode;

  /** Whether to write the contract anew from the classes, provided that they do not break it. */
  @Parameter(property = UPDATE, defaultValue = "false")
  private boolean update;

  /** Whether to write the contract anew from the classes, even if they break it. */
  @Parameter(property = ACCEPT, defaultValue = "false")
  private boolean accept;

  @Override
  void run() throws IOException, MojoFailureException {
    Mode direction = direction();
    Path file = contract.toPath();
    boolean rewrite = update || accept;
    if (rewrite && Files.isDirectory(file)) {
      throw new MojoFailureException(
          "The contract " + file + " is a folder, which is not rewritten. Edit its files");
    } else if (!rewrite && !Files.exists(file)) {
      throw new MojoFailureException(
          "There is no contract at " + file + ". To start one, " + rewriteWith(UPDATE));
    }
    Schema current = definitions();
    if (Files.exists(file)) {
      judge(Report.of(SchemaReader.read(List.of(file)), current, direction));
    }
    String xml = xmlOf(current);
    if (rewrite) {
      write(file, xml);
      getLog().info("The contract " + file + " now matches the classes");
    } else if (Files.isRegularFile(file) && !holds(file, xml)) {
      getLog()
          .warn(
              "The classes differ from the contract, which protects only what it lists. To bring"
                  + " it up to date, "
                  + rewriteWith(UPDATE));
    }
  }

  private void judge(Report report) throws MojoFailureException {
    linesOf(report.warnings()).forEach(getLog()::warn);
    if (report.isCompatible() || accept) {
      linesOf(report.breaks()).forEach(getLog()::warn);
      getLog().info(report.summary());
      return;
    }
    linesOf(report.breaks()).forEach(getLog()::error);
    throw new MojoFailureException(
        "%s against %s. If that is intended, %s"
            .formatted(
                report.summary(),
                contract,
                contract.isDirectory() ? "edit the files there" : rewriteWith(ACCEPT)));
  }

  private static Stream<String> linesOf(List<String> findings) {
    return findings.stream().flatMap(String::lines);
  }

  private static String rewriteWith(String property) {
    return "run \"mvn process-classes -D" + property + "\" and commit the contract";
  }

  private Mode direction() throws MojoFailureException {
    for (Mode candidate : Mode.values()) {
      if (candidate.toString().equalsIgnoreCase(mode)) {
        return candidate;
      }
    }
    throw new MojoFailureException(
        "Expected mode to be backward, forward or full but found \"" + mode + "\"");
  }
}
