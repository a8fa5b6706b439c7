package dev.amqpmapper.samples.twisted;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("debian")
class TwistedCallsTest {
  @Test
  void twistedUnderstandsEveryTypeAndReportsAnError() throws Exception {
    String wheel =
        "Part[name=wheel, count=Optional[4], parts=[Part[name=nut, count=Optional.empty, parts=[]]]]";
    assertThat(TwistedCalls.run())
        .containsExactly(
            "Everything[integer=2"
                + "0".repeat(30)
                + ", string=0x00ff00ff, unicode=héllohéllo, flag=false, real=2.0E-5,"
                + " decimal=3.00, special=Infinity, time=2012-01-24T12:34:56.054321-01:23, matrix=[[1, 2], [], [1, 2], []],"
                + " parts=["
                + wheel
                + ", "
                + wheel
                + "], absent=Optional[None]]",
            "Quotient[quotient=0.125]",
            "Error ZERO_DIVISION: division by zero");
  }
}
