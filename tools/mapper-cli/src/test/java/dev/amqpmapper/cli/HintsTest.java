package dev.amqpmapper.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --skip=0         | 005370 45 005377 40          | a message. Add --message to see its names
          --skip=0         | 005370 45 005377 a1          | a message. Add --message to see its names
          --skip=0         | 'AMQP' 03010000              | the frames of a connection. Try --frames
          --message        | 0000000c 02000000 005318 45  | the frames of a connection. Try --frames
          --frames         | 005370 45 005377 5207        | a message, with no frame around it. Try --message
          --skip=0         | '00000000: 4041  @A'         | a hex dump with offsets. Try --from paste
          --skip=0         | fffe 5b00 3600 3400 5d00     | a list of numbers. Try --from paste
          --format=msgpack | '[1, 2]'                     | a list of numbers. Try --from paste
          --from=hex       | '<<0,83>>'                   | an Erlang binary. Try --from paste
          --frames         | d4c3b2a1 02000400            | a capture file. In Wireshark, follow the TCP stream and save one direction as Raw
          --skip=0         | ffffffffffff 000000000000 0800 4500002900000000 4006 0000 7f0000017f000001 9c401628 0000000000000000 5018000000000000 40 | a TCP packet. Try --skip 54
          """)
  void namesTheOptionThatSuitsTheInput(String option, String input, String hint) {
    assertThat(Run.dump(input, option).err()).endsWith("The input looks like " + hint + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'ABCD'", "005377 40 41", "005324 45", "005370 c0 02 01 41 40"})
  void saysNothingAboutOtherValues(String input) {
    assertThat(Run.dump(input).err()).isEmpty();
  }
}
