package dev.amqpmapper.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * RabbitMQ on loopback, run by a script that stops it when this closes or this JVM dies.
 *
 * @param script the process of that script
 * @param port the port for AMQP 1.0 and 0-9-1
 * @param streamPort the port for the stream protocol
 */
public record RabbitMq(Process script, int port, int streamPort) implements AutoCloseable {
  /** The address that the broker listens on. */
  public static final String HOST = "127.0.0.1";

  private static final String SCRIPT = "tools/test-support/src/main/scripts/run-rabbitmq";

  /** Starts Debian's RabbitMQ. */
  public static RabbitMq start() throws IOException {
    // Not /usr/sbin/rabbitmq-server, which switches to the system's user, folders and logs.
    return start(Path.of("/usr"), "lib/rabbitmq/bin/rabbitmq-server");
  }

  /** Starts the RabbitMQ 4 that {@code .ci/install-packages} takes from conda-forge. */
  public static RabbitMq startVersion4() throws IOException {
    String prefix = System.getenv().getOrDefault("RABBITMQ4_PREFIX", "/opt/rabbitmq-4");
    return start(Path.of(prefix), "lib/rabbitmq/sbin/rabbitmq-server");
  }

  private static RabbitMq start(Path prefix, String server) throws IOException {
    var builder = new ProcessBuilder().redirectErrorStream(true);
    // Each installation brings its own Erlang.
    builder
        .environment()
        .put("PATH", prefix.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    int port;
    int streamPort;
    try (ServerSocket amqp = freePort();
        ServerSocket stream = freePort();
        ServerSocket distribution = freePort();
        ServerSocket epmd = freePort()) {
      port = amqp.getLocalPort();
      streamPort = stream.getLocalPort();
      builder.command(
          "bash",
          TestData.projectRoot().resolve(SCRIPT).toString(),
          prefix.resolve(server).toString(),
          "" + port,
          "" + streamPort,
          "" + distribution.getLocalPort(),
          "" + epmd.getLocalPort());
    }
    Process script = builder.start();
    BufferedReader output = script.inputReader(UTF_8);
    var printed = new StringBuilder();
    for (String line; (line = output.readLine()) != null; printed.append(line).append('\n')) {
      if (line.equals("ready")) {
        return new RabbitMq(script, port, streamPort);
      }
    }
    throw new AssertionError(printed);
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  @Override
  public void close() throws IOException {
    script.getOutputStream().close();
    script.onExit().orTimeout(60, TimeUnit.SECONDS).join();
    assertEquals(0, script.exitValue(), "the status of the script");
  }
}
