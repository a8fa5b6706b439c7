package dev.amqpmapper.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.TimeUnit;

/** Debian's RabbitMQ, run by a script that stops it when this closes or this JVM dies. */
record RabbitMq(Process script, int port) implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  static RabbitMq start() throws IOException {
    var builder = new ProcessBuilder().redirectErrorStream(true);
    int port;
    try (ServerSocket amqp = freePort();
        ServerSocket distribution = freePort();
        ServerSocket epmd = freePort()) {
      port = amqp.getLocalPort();
      builder.command(
          "bash",
          "src/test/scripts/run-rabbitmq",
          "" + port,
          "" + distribution.getLocalPort(),
          "" + epmd.getLocalPort());
    }
    Process script = builder.start();
    BufferedReader output = script.inputReader(UTF_8);
    var printed = new StringBuilder();
    for (String line; (line = output.readLine()) != null; printed.append(line).append('\n')) {
      if (line.equals("ready")) {
        return new RabbitMq(script, port);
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
    assertThat(script.exitValue()).as("the status of the script").isZero();
  }
}
