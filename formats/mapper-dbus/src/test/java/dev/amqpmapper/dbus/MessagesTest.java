package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.BIG;
import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.dbus.Checks.assertRefused;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  /** A reply to call 9 with the argument true. */
  private static final String REPLY =
      "6c020001 04000000 02000000 0f000000 05017500 09000000 08016700 016200 00 01000000";

  record Seek(String track, long position) {}

  @Test
  void theManualsExample() {
    DBusMapper mapper = DBusMapper.builder().generatedCode(Generation.ON).build();
    DBusMessage call =
        DBusMessage.methodCall("/org/example/Player", "Seek")
            .interfaceName("org.example.Player")
            .destination("org.example.Music")
            .serial(1)
            .body(mapper.writeBody(new Seek("intro", 30))) // two arguments: sx
            .build();
    DBusMessage received = mapper.read(mapper.write(call), DBusMessage.class);
    Seek arguments = mapper.readBody(received.body(), Seek.class);

    assertThat(received).isEqualTo(call);
    assertThat(received.body().signature()).hasToString("sx");
    assertThat(arguments).isEqualTo(new Seek("intro", 30));
    assertThatThrownBy(() -> mapper.readBody(received.body(), String.class))
        .hasMessage("Expected String, which is \"s\", but found \"sx\" (offset 0)");
  }

  @Test
  void aMessageHasItsBodysByteOrderWhateverTheMappers() {
    DBusMessage little = DBusMessage.methodReturn(9).serial(2).body(MAPPER.writeBody(true)).build();
    DBusMessage big = DBusMessage.methodReturn(9).serial(2).body(BIG.writeBody(true)).build();
    String bigBytes =
        "42020001 00000004 00000002 0000000f 05017500 00000009 08016700 016200 00 00000001";
    assertThat(BIG.write(little)).isEqualTo(bytes(REPLY));
    assertThat(MAPPER.write(big)).isEqualTo(bytes(bigBytes));
    List<DBusMessage> both =
        MAPPER.readAll(new Trickle(bytes(bigBytes + REPLY)), DBusMessage.class).toList();
    assertThat(both).containsExactly(big, little);
    assertThat(MAPPER.readBody(both.get(0).body(), boolean.class)).isTrue();
  }

  @Test
  void everyHeaderFieldSurvives() {
    DBusMessage sent =
        DBusMessage.error(7, "a.Oops")
            .serial(0xffff_ffffL)
            .flags(0x81)
            .sender(":1.5")
            .destination("a-b.c")
            .unixFds(2)
            .build();
    DBusMessage error = MAPPER.read(MAPPER.write(sent), DBusMessage.class);
    assertThat(
            List.<Object>of(
                error.type(), error.serial(), error.flags(), error.replySerial(), error.unixFds()))
        .containsExactly(DBusMessage.Type.ERROR, 0xffff_ffffL, 0x81, 7L, 2L);
    assertThat(
            Stream.of(error.errorName(), error.sender(), error.destination(), error.member())
                .flatMap(Optional::stream))
        .containsExactly("a.Oops", ":1.5", "a-b.c");
    DBusMessage signal =
        MAPPER.read(
            MAPPER.write(DBusMessage.signal("/a", "a.b", "C").serial(1).build()),
            DBusMessage.class);
    assertThat(signal).hasToString("SIGNAL 1 {path=/a, interface=a.b, member=C} \"\" in 0 bytes");
  }

  @Test
  void unknownTypesAndHeaderFieldsAreTolerated() {
    DBusMessage message =
        MAPPER.read(
            bytes("6c630001 00000000 01000000 05000000 63017900 07 000000"), DBusMessage.class);
    assertThat(message).hasToString("UNKNOWN 1 {} \"\" in 0 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6c020001 | 78020001 | A message starts with l or B, but found 0x78 | 0
          6c020001 | 6c000001 | A message cannot have type 0 | 1
          6c020001 | 6c020002 | Expected protocol version 1 but found 2 | 3
          6c020001 | 6c010001 | A message of type METHOD_CALL needs the header field path | 12
          02000000 | 00000000 | A message cannot have serial 0 | 8
          04000000 | 00000008 | A message has at most 134217728 bytes, but found 134217760 | 4
          04000000 | 03000000 | A value runs past the end of the body | 32
          05017500 | 00017500 | A header field cannot have code 0 | 16
          05017500 | 05016900 | The header field reply serial must be "u", but found "i" | 16
          09000000 | 00000000 | 0 is not a valid reply serial | 16
          05017500 09000000 | 08016700 01620000 | Duplicate header field signature | 24
          016200 00 | 016200 01 | Padding must be zero, but found 0x01 | 31
          016200 00 | 016e00 00 | The body is longer than its signature says | 34
          00 01000000 | 00 02000000 | A boolean must be 0 or 1, but found 2 | 32
          """)
  void badMessagesSayWhatAndWhere(String part, String replacement, String reason, int offset) {
    assertRefused(
        REPLY.replace(part, replacement),
        DBusMessage.class,
        reason + " at DBusMessage (offset " + offset + ")");
  }

  @Test
  void theBuilderRefusesWhatABusWould() {
    assertThatThrownBy(() -> DBusMessage.methodCall("/", "a.b"))
        .hasMessage("\"a.b\" is not a valid member");
    assertThatThrownBy(() -> DBusMessage.signal("/", "a.1b", "c"))
        .hasMessage("\"a.1b\" is not a valid interface");
    assertThatThrownBy(() -> DBusMessage.error(1, "oops"))
        .hasMessage("\"oops\" is not a valid error name");
    assertThatThrownBy(() -> DBusMessage.methodReturn(1).destination("1.5"))
        .hasMessage("\"1.5\" is not a valid destination");
    assertThatThrownBy(() -> DBusMessage.methodReturn(1).build())
        .hasMessage("A message needs a serial");
  }
}
