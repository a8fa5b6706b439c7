package dev.amqpmapper.messaging;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exchanges composites with Proton's Python client through Artemis. */
@Tag("debian")
class PythonClientTest {
  /**
   * Debian's packages are installed for its own interpreter, which need not be first on the path.
   */
  private static final String PYTHON = "/usr/bin/python3";

  @Test
  void pythonReadsOurCompositeAndWeReadItsReply(@TempDir Path folder) throws Exception {
    // Proton-C knows sections only by their codes, whatever the body's descriptors are.
    ProtonJ2Adapter proton =
        ProtonJ2Adapter.create(AmqpMapper.builder().symbolicDescriptors(true).build());
    String requests = Artemis.newQueue();
    String replies = Artemis.newQueue();
    try (Client client = Client.create();
        Connection connection = client.connect(Artemis.HOST, Artemis.PORT)) {
      AmqpMessage<Book> request =
          AmqpMessage.of(Book.EMMA)
              .withProperties(
                  Properties.builder().messageId(new UUID(1, 2)).replyTo(replies).build())
              .withApplicationProperty("edition", 2);
      connection.openSender(requests).send(proton.write(request)).awaitAccepted();

      assertThat(runPython(folder, requests))
          .isEqualTo("symbol('example:book:list') 'Emma' ('Jane Austen',) uint(474)");

      AmqpMessage<Book> reply =
          proton.read(connection.openReceiver(replies).receive(30, SECONDS), Book.class);
      assertThat(reply.body())
          .isEqualTo(new Book("Emma, édition 2", List.of("Jane Austen", "Anonymous"), 475));
      assertThat(reply.properties().correlationId()).isEqualTo(new UUID(1, 2));
      assertThat(reply.messageAnnotations().get("x-opt-language")).isEqualTo("python");
    }
  }

  private static String runPython(Path folder, String queue) throws Exception {
    Path script = Path.of(PythonClientTest.class.getResource("/reissue.py").toURI());
    Path log = folder.resolve("output");
    Process python =
        new ProcessBuilder(PYTHON, script.toString(), Artemis.HOST + ":" + Artemis.PORT, queue)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(python.waitFor(120, SECONDS)).as("Python ended").isTrue();
      assertThat(python.exitValue()).as(Files.readString(log)).isZero();
      return Files.readString(log).strip();
    } finally {
      python.destroyForcibly();
    }
  }
}
