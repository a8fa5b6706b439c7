package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.UnsignedLong;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Messages that Proton C++, Proton Python, rhea and the Qpid broker sent each other. */
class CapturedMessagesTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();
  private static final MessageMapper MESSAGES = MessageMapper.create(MAPPER);
  private static final UnsignedLong TRANSFER = UnsignedLong.of(0x14);

  @Test
  void readsEveryCapturedTransfer() throws IOException {
    Set<Object> knownBodies = new HashSet<>(Collections.singleton(null));
    for (JsonObject body :
        TestData.jsonLines(TestData.conformance("amqp-captures-interop/bodies.jsonl"))) {
      knownBodies.add(MAPPER.read(bytes(body.get("hex").getAsString())));
    }
    int messages = 0;
    for (JsonObject captured :
        TestData.jsonLines(TestData.conformance("amqp-captures-interop/frames.jsonl"))) {
      byte[] frame = bytes(captured.get("hex").getAsString());
      int start = captured.get("bodyOffset").getAsInt();
      AmqpReader in = AmqpReader.of(frame, start, frame.length - start);
      if (in.hasNext()
          && in.readValue() instanceof Described performative
          && TRANSFER.equals(performative.descriptor())) {
        byte[] payload = Arrays.copyOfRange(frame, start + (int) in.offset(), frame.length);
        AmqpMessage<Object> message = MESSAGES.read(payload);
        var proton = org.apache.qpid.proton.message.Message.Factory.create();
        proton.decode(payload, 0, payload.length);

        assertThat(knownBodies).contains(message.body());
        assertThat(ProtonJAdapter.create(MAPPER).read(proton)).isEqualTo(message);
        assertThat(MESSAGES.read(MESSAGES.write(message))).isEqualTo(message);
        messages++;
      }
    }
    assertThat(messages).isEqualTo(499);
  }

  @Test
  void readsProtonsInteropMessage() throws IOException {
    byte[] bytes = Files.readAllBytes(TestData.conformance("qpid-proton-interop/message.amqp"));
    assertThat(MAPPER.read(MESSAGES.read(bytes, byte[].class).body())).isEqualTo("hello");
  }
}
