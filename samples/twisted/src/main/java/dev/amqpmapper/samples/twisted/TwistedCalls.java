package dev.amqpmapper.samples.twisted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.amp.AmpDecimal;
import dev.amqpmapper.value.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts a Twisted server on loopback, sends it every argument type, and provokes an error. */
public final class TwistedCalls {
  record Part(String name, Optional<Integer> count, List<Part> parts) {}

  record Everything(
      BigInteger integer,
      Binary string,
      String unicode,
      boolean flag,
      double real,
      BigDecimal decimal,
      AmpDecimal special,
      OffsetDateTime time,
      List<List<Integer>> matrix,
      List<Part> parts,
      Optional<String> absent) {}

  record Division(int dividend, int divisor) {}

  record Quotient(double quotient) {}

  private TwistedCalls() {}

  /** Runs the sample. It needs Twisted for {@code /usr/bin/python3}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    run().forEach(System.out::println);
  }

  static List<String> run() throws IOException, InterruptedException {
    Process server = startServer();
    try {
      String port = server.inputReader(UTF_8).readLine();
      if (port == null) {
        throw new IOException("The server did not start. Is python3-twisted installed?");
      }
      try (var client = new AmpClient(Integer.parseInt(port))) {
        return talk(client);
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static List<String> talk(AmpClient client) throws IOException {
    var everything =
        new Everything(
            BigInteger.TEN.pow(30),
            Binary.of((byte) 0, (byte) -1),
            "héllo",
            true,
            1e-5,
            new BigDecimal("1.50"),
            AmpDecimal.of("-Infinity"),
            OffsetDateTime.parse("2012-01-23T12:34:56.054321-01:23"),
            List.of(List.of(1, 2), List.of()),
            List.of(
                new Part(
                    "wheel",
                    Optional.of(4),
                    List.of(new Part("nut", Optional.empty(), List.of())))),
            Optional.empty());
    List<String> report = new ArrayList<>();
    try {
      report.add(client.call("Double", everything, Everything.class).toString());
      report.add(client.call("Divide", new Division(1, 8), Quotient.class).toString());
      report.add(client.call("Divide", new Division(1, 0), Quotient.class).toString());
    } catch (AmpClient.RemoteException e) {
      report.add("Error " + e.getMessage());
    }
    return report;
  }

  private static Process startServer() throws IOException {
    try (InputStream script = requireNonNull(TwistedCalls.class.getResourceAsStream("server.py"))) {
      return new ProcessBuilder("/usr/bin/python3", "-c", new String(script.readAllBytes(), UTF_8))
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .start();
    }
  }
}
