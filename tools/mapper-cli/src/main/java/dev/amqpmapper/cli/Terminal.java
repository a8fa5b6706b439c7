package dev.amqpmapper.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What standard output is. */
enum Terminal {
  /** A file or a pipe. */
  NONE,
  /** A terminal that cannot show colour, or whose user wants none. */
  PLAIN,
  COLOUR;

  static Terminal detect() {
    return isTerminal() ? of(System.getenv(), File.separatorChar == '\\') : NONE;
  }

  /** Returns the kind of a terminal that has this environment. */
  static Terminal of(Map<String, String> environment, boolean windows) {
    // The older console of Windows prints escapes as they are, and sets neither of these.
    boolean able =
        !windows || environment.containsKey("WT_SESSION") || environment.containsKey("TERM");
    boolean wanted = environment.getOrDefault("NO_COLOR", "").isEmpty();
    return able && wanted && !"dumb".equals(environment.get("TERM")) ? COLOUR : PLAIN;
  }

  private static boolean isTerminal() {
    try {
      // Java has a console only if standard input is one too, and that is often a pipe.
      return Files.readSymbolicLink(Path.of("/proc/self/fd/1"))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  /** From Java 22 on there can be a console without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }
}
