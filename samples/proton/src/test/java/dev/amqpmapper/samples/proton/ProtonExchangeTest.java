package dev.amqpmapper.samples.proton;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProtonExchangeTest {
  @Test
  void protonAndTheMapperReadEachOther() throws Exception {
    assertThat(
            Jvm.run("java", List.of("-cp", Jvm.classPath(), ProtonExchange.class.getName()))
                .lines())
        .containsExactly(
            "We write:     00800000000300000002c01d02a104414d5150e01402a107476f6466726579095363686c6f6d696e67",
            "Proton reads: (ULONG 12884901890, [STRING AMQP, STRING[STRING Godfrey, STRING Schloming]])",
            "We read:      Book[title=AMQP, authors=[Godfrey, Schloming], isbn=null]");
  }
}
