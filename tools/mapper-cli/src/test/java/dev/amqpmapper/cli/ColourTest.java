package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ColourTest {
  private static final byte[] MESSAGE = bytes("005370 c0 02 01 41 005377 c1 09 02 a1 01 'k'");

  @Test
  void aTerminalGetsTheSameTreeInColour() {
    String plain = dump(Terminal.PLAIN, "--bytes");
    String coloured = dump(Terminal.COLOUR, "--bytes");

    assertThat(plain).isEqualTo(dump(Terminal.NONE, "--bytes")).doesNotContain("\u001b");
    assertThat(coloured).contains("\u001b[36mdurable\u001b[0m", "\u001b[31m(incomplete)\u001b[0m");
    assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(plain);
    assertThat(dump(Terminal.COLOUR, "--json")).doesNotContain("\u001b");
  }

  @Test
  void theEnvironmentCanTurnItOff() {
    assertThat(Terminal.of(Map.of("TERM", "xterm", "NO_COLOR", ""), false))
        .isEqualTo(Terminal.COLOUR);
    assertThat(Terminal.of(Map.of("TERM", "xterm", "NO_COLOR", "1"), false))
        .isEqualTo(Terminal.PLAIN);
    assertThat(Terminal.of(Map.of("TERM", "dumb"), false)).isEqualTo(Terminal.PLAIN);
    assertThat(Terminal.of(Map.of(), true)).isEqualTo(Terminal.PLAIN);
  }

  private static String dump(Terminal terminal, String option) {
    return Run.on(terminal, new ByteArrayInputStream(MESSAGE), "dump", "--message", option).out();
  }
}
