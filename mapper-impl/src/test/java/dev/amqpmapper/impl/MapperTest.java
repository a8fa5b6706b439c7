package dev.amqpmapper.impl;

import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The ways in and out: arrays, slices, buffers, streams and sequences. */
class MapperTest {
  @AmqpComposite
  record Note(String text, byte[] data, ByteBuffer buffer, Binary binary) {}

  static final class Node {
    Node next;
  }

  private final AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).build();

  @Test
  void nullIsWrittenAndRead() {
    assertThat(mapper.write(null)).isEqualTo(bytes("40"));
    assertThat(mapper.read(bytes("40"), Note.class)).isNull();
  }

  @Test
  void aSliceCountsOffsetsFromItsStart() {
    assertThat(mapper.read(bytes("ff 5407 ff"), 1, 2)).isEqualTo(7);
    assertThatThrownBy(() -> mapper.read(bytes("ff 5407 40 ff"), 1, 3))
        .isInstanceOf(DecodeException.class)
        .hasMessage("1 byte is left after the value (offset 2)");
  }

  @Test
  void heapDirectAndReadOnlyBuffersAreRead() {
    byte[] input = bytes("ff ff 5407");
    for (ByteBuffer buffer :
        List.of(
            ByteBuffer.wrap(input).position(1).slice().position(1),
            ByteBuffer.wrap(input).asReadOnlyBuffer().position(2),
            ByteBuffer.allocateDirect(4).put(input).position(2).order(ByteOrder.LITTLE_ENDIAN))) {
      assertThat(mapper.read(buffer, int.class)).isEqualTo(7);
      assertThat(buffer.remaining()).isZero();
    }
  }

  @Test
  void aFailedReadLeavesTheBufferWhereItWas() {
    ByteBuffer buffer = ByteBuffer.wrap(bytes("a1 05 00"));
    assertThatThrownBy(() -> mapper.read(buffer)).isInstanceOf(DecodeException.class);
    assertThat(buffer.position()).isZero();
  }

  @Test
  void aFullBufferSaysHowManyBytesWereNeededAndIsUntouched() {
    ByteBuffer buffer = ByteBuffer.allocateDirect(5);
    mapper.write(7, buffer);
    assertThatThrownBy(() -> mapper.write("abc", buffer))
        .isInstanceOf(EncodeException.class)
        .hasMessage("The value needs 5 bytes but the buffer has room for 3");
    assertThat(buffer.position()).isEqualTo(2);
    assertThat(buffer.clear()).isEqualTo(ByteBuffer.wrap(bytes("5407 000000")));
  }

  @Test
  void aFailedWriteGivesTheStreamNothingAndLeavesTheMapperUsable() {
    var out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> mapper.write(List.of("x".repeat(100_000), "a\ud800"), out))
        .isInstanceOf(EncodeException.class)
        .hasMessage("String has a lone surrogate, U+D800, at index 1 at [1]");
    mapper.write(List.of(true), out);
    assertThat(out.toByteArray()).isEqualTo(bytes(list("41")));
  }

  @Test
  void aStreamIsNotReadPastTheValue() {
    var in = new ByteArrayInputStream(bytes("00 5301" + list("41") + "ff"));
    assertThat(mapper.read(in)).isEqualTo(Described.of(UnsignedLong.of(1), List.of(true)));
    assertThat(in.readAllBytes()).isEqualTo(bytes("ff"));
  }

  @Test
  void aStreamsFailureIsNotMistakenForBadInput() throws IOException {
    InputStream in = InputStream.nullInputStream();
    OutputStream out = OutputStream.nullOutputStream();
    in.close();
    out.close();
    assertThatThrownBy(() -> mapper.read(in)).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> mapper.write(1, out)).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aSequenceIsLazyAndEndsCleanlyBetweenValues() {
    var in = new Trickle(bytes("5401 40 5403"));
    Iterator<Integer> numbers = mapper.readAll(in, Integer.class).iterator();
    assertThat(numbers.next()).isEqualTo(1);
    assertThat(in.available()).isEqualTo(3);
    assertThat(numbers).toIterable().containsExactly(null, 3);
    assertThat(mapper.readAll(new byte[0], Object.class)).isEmpty();
  }

  @Test
  void aSequenceThatEndsInsideAValueIsAnError() {
    byte[] input = bytes("5401 71 00");
    for (Stream<Integer> numbers :
        List.of(
            mapper.readAll(input, Integer.class),
            mapper.readAll(new Trickle(input), Integer.class))) {
      assertThatThrownBy(numbers::toList)
          .isInstanceOf(DecodeException.class)
          .hasMessage("Input is truncated: the value needs at least 5 bytes but has 2 (offset 2)");
    }
  }

  @Test
  void aCodecWorksWithAReaderAndWriterOfYourOwn() {
    AmqpCodec<int[]> codec = mapper.codec(int[].class);
    AmqpWriter writer = mapper.newWriter().beginList();
    codec.write(writer, new int[0]);
    codec.write(writer, null);
    byte[] written = writer.endList().toByteArray();
    assertThat(written).isEqualTo(bytes(list(array("71"), "40")));

    AmqpReader reader = mapper.newReader(written, 0, written.length);
    reader.beginList();
    assertThat(codec.read(reader)).isEmpty();
    assertThat(codec.read(reader)).isNull();
  }

  @Test
  void aCycleIsAnErrorWithAShortPath() {
    var node = new Node();
    node.next = node;
    assertUnwritable(
        node,
        "Nesting is deeper than 200 levels (Limits.maxDepth); does the value contain itself? at Node.next.next.next.next...(191 more)...next.next.next.next.next");
    List<Object> self = new ArrayList<>();
    self.add(Map.of("k", self));
    assertThatThrownBy(() -> mapper.write(self))
        .isInstanceOf(EncodeException.class)
        .hasMessageEndingWith(
            "at [0][\"k\"][0][\"k\"][0]...(190 more)..[\"k\"][0][\"k\"][0][\"k\"]");
  }

  @Test
  void nothingThatIsReadSharesMemoryWithTheInput() {
    byte[] input = bytes(list(str("a"), "a0 01 01", "a0 01 02", "a0 01 03"));
    Note note = mapper.read(input, Note.class);
    Object untyped = mapper.read(input);
    byte[] original = input.clone();
    Arrays.fill(input, (byte) 0);
    assertThat(mapper.write(note)).isEqualTo(original);
    assertThat(mapper.write(untyped)).isEqualTo(original);
  }

  @Test
  void textFromTheWireIsCutShortAndEscaped() {
    byte[] input = mapper.write(Symbol.of("\u001b[2J\n" + "x".repeat(10_000)));
    assertThatThrownBy(() -> mapper.read(input, LocalDate.class))
        .hasMessage(
            "\"\\u001b[2J\\n" + "x".repeat(55) + "...\" is not a valid LocalDate (offset 0)");
  }

  @Test
  void theLimitsApplyBothWays() {
    AmqpMapper small =
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .limits(Limits.defaults().withMaxSize(4).withMaxDepth(1))
            .build();
    assertWire(small, "ab", str("ab"));
    assertUnwritable(small, "abc", "The value is larger than 4 bytes (Limits.maxSize)");
    assertUnreadable(
        small,
        str("abc"),
        String.class,
        "The value is larger than 4 bytes (Limits.maxSize) (offset 0)");
    assertUnreadable(
        small,
        list("45"),
        Object.class,
        "Nesting is deeper than 1 levels (Limits.maxDepth) at [0] (offset 3)");
  }
}
