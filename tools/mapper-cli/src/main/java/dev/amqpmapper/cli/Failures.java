package dev.amqpmapper.cli;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.NotationException;
import dev.amqpmapper.notation.text.InvalidInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stops a command into a message and an exit code. Scripts rely on the codes. */
final class Failures {
  static final int NONE = 0;
  static final int INVALID = 1;
  static final int USAGE = 2;
  static final int ACCESS = 3;

  /** The code that BSD's sysexits gives a fault in the software. */
  static final int INTERNAL = 70;

  private Failures() {}

  static int reportUsage(ParameterException failure, PrintWriter err) {
    err.println(String.valueOf(failure.getMessage()).replaceFirst("^Error: ", ""));
    UnmatchedArgumentException.printSuggestions(failure, err);
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    err.println("Try '" + command + " --help'.");
    return USAGE;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof InvalidInput || failure instanceof NotationException) {
      err.println(failure.getMessage());
      return INVALID;
    }
    if (failure instanceof UncheckedIOException e) {
      return report(requireNonNull(e.getCause()), err);
    }
    if (failure instanceof IOException e) {
      // A reader such as head that has seen enough is no news to the user.
      if (!isClosedPipe(e)) {
        err.println(describe(e));
      }
      return ACCESS;
    }
    err.println(
        failure instanceof OutOfMemoryError
            ? "Out of memory. Give java more with -Xmx"
            : "Internal error: " + Excerpt.ofFailure(failure));
    return INTERNAL;
  }

  /** Only the message tells, and that is in the system's language. So this provokes one more. */
  private static boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.equals("Broken pipe") || message.startsWith("The pipe ")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return message.equals(closed.getMessage());
    }
  }

  /** The JDK gives the commonest reasons only as the class of the exception. */
  private static String describe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof FileSystemException e && e.getReason() == null) {
      if (e instanceof NoSuchFileException) {
        return message + ": No such file or folder";
      } else if (e instanceof AccessDeniedException) {
        return message + ": Permission denied";
      } else if (e instanceof FileAlreadyExistsException) {
        return message + ": Not a folder";
      }
    }
    return message;
  }
}
