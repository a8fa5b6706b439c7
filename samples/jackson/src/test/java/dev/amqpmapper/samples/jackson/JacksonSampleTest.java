package dev.amqpmapper.samples.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import org.junit.jupiter.api.Test;

class JacksonSampleTest {
  @Test
  void printsWhatEachUseReadsBack() throws Exception {
    assertThat(Jvm.runConstrained(JacksonSample.class).lines())
        .containsExactly(
            "t1 {\"id\":\"t1\",\"value\":20.5}",
            "Event[id=00000000-0000-0001-0000-000000000002, at=1970-01-01T00:00:00Z]",
            "Loan[member=m7, book=Book[title=Emma, isbn=0141439580]]",
            "list [example:book:list]",
            "c10602a301615401");
  }
}
