package dev.amqpmapper.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShopApplicationTest {
  @Test
  void answersGoodOrdersAndDeadLettersABadOne() throws Exception {
    List<String> command =
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "--sun-misc-unsafe-memory-access=allow",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            Jvm.classPath(),
            ShopApplication.class.getName());
    // The listener's thread logs while the main one prints.
    assertThat(Jvm.run("java", command).lines())
        .containsExactlyInAnyOrder(
            "For an object:     Receipt[item=tea, total=7.50]",
            "WARN SettlingAdvice: Rejected a message from orders: Cannot read the message as dev.amqpmapper.samples.spring.Order: Expected example:order:list but found string at Order (offset 0)",
            "Dead-lettered:     not an order",
            "For an amqp-value: Receipt[item=cake, total=5.00]");
  }
}
