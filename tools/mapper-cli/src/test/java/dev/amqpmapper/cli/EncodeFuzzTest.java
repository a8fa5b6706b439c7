package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.DumpFuzzTest.UNSAFE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;

class EncodeFuzzTest {
  /** Any text is refused, or gives bytes that dump and encode to themselves. */
  @FuzzTest(maxDuration = "4m")
  void writesOnlySoundBytes(byte[] input) {
    for (String format :
        List.of("--format=amqp", "--format=msgpack", "--format=amp", "--format=dbus")) {
      Run run = Run.withInput(input, "encode", "--to=hex", format);

      assertThat(run.code()).as(run.err()).isIn(0, 1);
      assertThat(run.err()).doesNotContainPattern(UNSAFE);
      // A body, or a payload of a peer's own format, cannot be read without being told how.
      if (run.code() == 0
          && !run.out().isBlank()
          && !new String(input, UTF_8).matches("(?s)\\W*type\\W*body.*|.*payload.*")) {
        assertThat(Run.encode(Run.dump(run.out(), "--json", "--bytes", format).out(), format))
            .isEqualTo(run);
      }
    }
  }
}
