package dev.amqpmapper.samples.broker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrokerSampleTest {
  @Test
  void printsWhatItSentAndReceivedAndNothingElse() throws Exception {
    List<String> command =
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "--sun-misc-unsafe-memory-access=allow",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            Jvm.classPath(),
            BrokerSample.class.getName());
    assertThat(Jvm.run("java", command))
        .isEqualToNormalizingNewlines(
            """
            Started Apache Artemis on 127.0.0.1
            Sent     Book[title=AMQP for & by Dummies, authors=[Rob J. Godfrey, Rafael H. Schloming], isbn=null]
            Sent     Book[title=Frankenstein, authors=[Mary Shelley], isbn=978-0-14-143947-1]
            Received Book[title=AMQP for & by Dummies, authors=[Rob J. Godfrey, Rafael H. Schloming], isbn=null]
            Received Book[title=Frankenstein, authors=[Mary Shelley], isbn=978-0-14-143947-1]
            """);
  }
}
