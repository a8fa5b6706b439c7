package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Jvm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamingTest {
  private static final int SIZE = 8 << 20;

  @Test
  void printsEachValueBeforeItWaitsForTheNext() {
    var out = new ByteArrayOutputStream();
    List<String> seen = new ArrayList<>();
    var slow =
        new ByteArrayInputStream(bytes("40 41")) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            seen.add(out.toString(UTF_8));
            return super.read(target, offset, 1);
          }
        };

    assertThat(Main.run(new String[] {"dump"}, slow, out, out)).isZero();
    assertThat(seen).containsExactly("", "null\n", "null\nboolean true\n");
  }

  @Test
  void aClosedPipeEndsAnEndlessDumpQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    var err = new ByteArrayOutputStream();

    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThat(
              Main.run(
                  new String[] {"dump"},
                  new Padding().after(Bytes.of(new byte[0]), 0x40),
                  out,
                  err))
          .isEqualTo(3);
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void offsetsAndFaultsAreRightFarIntoAPipe() {
    String input = ("a0 fe" + "00".repeat(253) + "ee").repeat(5000) + "c0 02 01 ff";

    Run run = Run.dump(input, "--offsets");

    assertThat(run.out())
        .startsWith("      0  binary 0x00")
        .endsWith("\n1280000  list (1 value, incomplete)\n");
    assertThat(run.err())
        .startsWith(
            "Unknown format code 0xff at [0] (offset 1280003)\n  ... 00 00 00 00 ee c0 02 01 ff\n");
  }

  @Test
  void longTextIsEscapedAcrossItsPieces() {
    String text = "a" + "😀\udb40\udc01".repeat(5000);

    assertThat(Run.dump(new AmqpWriter().writeString(text).toByteArray()).out())
        .isEqualTo("string \"a" + "😀\\udb40\\udc01".repeat(5000) + "\"\n");
  }

  @Test
  void aRepeatedKeyIsFoundInALargeMap() {
    var map = new AmqpWriter().beginMap();
    IntStream.rangeClosed(0, 5000).forEach(key -> map.writeInt(key % 5000).writeNull());

    assertThat(Run.dump(map.endMapOfDistinctKeys().toByteArray()).err())
        .startsWith("Duplicate map key 0 ");
  }

  @Test
  void largeValuesAndLongInputsFitASmallHeap() throws Exception {
    assertThat(Jvm.runConstrained(StreamingTest.class).lines())
        .containsExactly(
            "binary: 0 " + (10 + 5L * SIZE),
            "list: 0 " + (22 + 7L * SIZE),
            "series: 0 " + 1000 * (10 + 2 * 100_000L),
            "deep: 0 " + (199 * 200 + 200 * 15 + 1));
  }

  public static void main(String[] args) {
    dump("binary", repeat("b0 01400000", 0, 5 * SIZE / 2));
    dump("list", repeat("d0 00800004 00800000", 0x40, SIZE));
    dump(
        "series",
        new SequenceInputStream(
            Collections.enumeration(
                Stream.generate(() -> repeat("b0 000186a0", 0, 100_000)).limit(1000).toList())));
    var deep = new AmqpWriter();
    IntStream.range(0, 200).forEach(level -> deep.beginList());
    IntStream.range(0, 200).forEach(level -> deep.endList());
    dump("deep", new ByteArrayInputStream(deep.toByteArray()));
  }

  private static InputStream repeat(String head, int filler, int count) {
    return new FilterInputStream(new Padding().after(Bytes.of(bytes(head)), filler)) {
      private int left = bytes(head).length + count;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int read = left == 0 ? -1 : in.read(target, offset, Math.min(length, left));
        left -= Math.max(0, read);
        return read;
      }
    };
  }

  private static void dump(String name, InputStream in) {
    long[] printed = {0};
    var counter =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            printed[0] += length;
          }
        };
    int code = Main.run(new String[] {"dump"}, in, counter, System.err);
    System.out.println(name + ": " + code + " " + printed[0]);
  }
}
