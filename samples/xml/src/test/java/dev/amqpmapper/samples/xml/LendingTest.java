package dev.amqpmapper.samples.xml;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import org.junit.jupiter.api.Test;

class LendingTest {
  @Test
  void writesALoanAndReadsOneWithDefaults() throws Exception {
    String printed = Jvm.runConstrained(Lending.class);

    assertThat(printed.lines())
        .containsExactly(
            hex(
                bytes(
                    "00 80 0000000300000001 c0 29 03"
                        + " 00 80 0000000300000002 c0 17 02 a1 04 'Emma' e0 0e 01 a1 0b 'Jane Austen'"
                        + " 60 000e  50 01")),
            "Loan[item=Barcode[value=A417], period=Days[value=21], condition=GOOD]");
  }
}
