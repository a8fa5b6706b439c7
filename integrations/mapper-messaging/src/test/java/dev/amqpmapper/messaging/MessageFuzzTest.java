package dev.amqpmapper.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Hex;
import dev.amqpmapper.value.Binary;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes are either a message that survives being written again, or a {@code DecodeException}.
 */
class MessageFuzzTest {
  private static final MessageMapper MESSAGES = MessageMapper.create(AmqpMapper.create());

  static Stream<byte[]> seeds() {
    return Stream.of(
            Messages.FULL_HEX,
            "005376 c00301 5401 005376 d0 00000006 00000001 5402",
            "005375 a002 0053 005375 a002 0145")
        .map(Hex::bytes);
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "3m")
  void readsOrRefuses(byte[] input) {
    if (input == null) {
      return;
    }
    decodedOrNull(input, () -> MESSAGES.read(input, Book.class));
    AmqpMessage<Binary> data = decodedOrNull(input, () -> MESSAGES.readAsData(input));
    AmqpMessage<Object> message = decodedOrNull(input, () -> MESSAGES.read(input));
    if (message == null) {
      return;
    }
    assertThat(data).isNotNull();
    if (message.bodyKind() != BodyKind.DATA) {
      // Less is written than is read: no compound property, and no symbol beyond ASCII.
      AmqpMessage<Object> simple =
          message
              .withApplicationProperties(new ApplicationProperties(Map.of()))
              .withProperties(
                  message.properties().toBuilder().contentType(null).contentEncoding(null).build());
      assertThat(MESSAGES.read(MESSAGES.write(simple))).isEqualTo(simple);
    }
  }

  private static <T> T decodedOrNull(byte[] input, Supplier<T> read) {
    try {
      return read.get();
    } catch (DecodeException e) {
      assertThat(e.offset()).isBetween(0L, (long) input.length);
      return null;
    }
  }
}
