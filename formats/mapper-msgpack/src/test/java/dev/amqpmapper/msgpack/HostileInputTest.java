package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.value.Binary;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs in a JVM with a 64 MB heap and 256 KB stacks. */
class HostileInputTest {
  record Tree(List<Tree> c) {}

  record Bag(Set<Object> items) {}

  @Test
  void memoryAndStackFollowTheBytesThatArrive() throws Exception {
    assertThat(Jvm.runConstrained(HostileInputTest.class)).isEqualToIgnoringNewLines("done");
  }

  public static void main(String[] args) {
    claims();
    depth();
    collisions();
    for (int i = 0; i < 10_000_000; i++) {
      byte[] key = Integer.toString(10_000_000 + i).getBytes(UTF_8);
      MAPPER.read(ByteBuffer.allocate(11).putShort((short) 0x81a8).put(key).array());
    }
    System.out.println("done");
  }

  private static void claims() {
    for (String code : List.of("db", "c6", "c9", "dd")) {
      refused(bytes(code + "05f5e100" + "00".repeat(10)), "Input is truncated");
    }
    refused(bytes("df 02faf080" + "00".repeat(10)), "Input is truncated");
    refused(bytes("df ffffffff"), "(Limits.maxSize)");
    var nested = ByteBuffer.allocate(2_000_000);
    for (int i = 0; i < 100; i++) {
      nested.put((byte) 0xdd).putInt(nested.remaining() - 4);
    }
    refused(nested.put((byte) 0xc1).array(), "never used");
    byte[] exponent = bytes("ac '1E+999999999'");
    assertThat(MAPPER.write(MAPPER.read(exponent, BigDecimal.class))).isEqualTo(exponent);
    assertThatThrownBy(() -> MAPPER.read(bytes("cb7fefffffffffffff"), BigInteger.class))
        .isInstanceOf(DecodeException.class);
  }

  private static void depth() {
    for (String level : List.of("91", "8100", "81")) {
      refused(bytes(level.repeat(100_000) + "00".repeat(100_001)), "(Limits.maxDepth)");
      byte[] deepest = bytes(level.repeat(200) + "00".repeat(level.equals("81") ? 201 : 1));
      Object value = MAPPER.read(deepest);
      assertThat(value.equals(MAPPER.read(deepest))).isTrue();
      assertThat(value.hashCode()).isEqualTo(MAPPER.read(deepest).hashCode());
      assertThat(value.toString()).hasSizeGreaterThan(400);
      assertThat(MAPPER.write(value)).isEqualTo(deepest);
    }
    byte[] tree = bytes("81a1'c'91".repeat(99) + "81a1'c'90");
    assertThat(MAPPER.write(MAPPER.read(tree, Tree.class))).isEqualTo(tree);
    assertThatThrownBy(() -> MAPPER.read(bytes("81a1'c'91".repeat(50_000)), Tree.class))
        .hasMessageContaining("(Limits.maxDepth)");
  }

  private static void collisions() {
    List<IntFunction<Object>> kinds =
        List.of(
            HostileInputTest::text,
            i -> Binary.of(text(i).getBytes(UTF_8)),
            i -> (long) i << 32 | i,
            i -> List.of((long) i, 31L * (100_000 - i)),
            i ->
                i % 2 == 0
                    ? text(i)
                    : (Object) ((long) i << 32 | Integer.toUnsignedLong(i ^ text(0).hashCode())));
    for (IntFunction<Object> keys : kinds) {
      assertThat(((Map<?, ?>) MAPPER.read(map(keys))).size()).isEqualTo(100_000);
      var set = new MessagePackWriter().beginMap().writeString("items").beginArray();
      IntStream.range(0, 100_000).forEach(i -> set.writeValue(keys.apply(i)));
      assertThat(MAPPER.read(set.endArray().endMap().toByteArray(), Bag.class).items().size())
          .isEqualTo(100_000);
    }
    byte[] extensions = map(i -> Extension.of(1, Binary.of(text(i).getBytes(UTF_8))));
    assertThatThrownBy(() -> MAPPER.read(extensions))
        .hasMessageStartingWith("More than 1024 keys have the same hash code");
  }

  private static byte[] map(IntFunction<Object> keys) {
    var map = new MessagePackWriter().beginMap();
    IntStream.range(0, 100_000).forEach(i -> map.writeValue(keys.apply(i)).writeNull());
    return map.endMapOfDistinctKeys().toByteArray();
  }

  /** "Aa" and "BB" have one hash code, and so have all strings of as many of them. */
  private static String text(int number) {
    var text = new StringBuilder();
    for (int bit = 0; bit < 17; bit++) {
      text.append((number >> bit & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  private static void refused(byte[] input, String reason) {
    List<Runnable> ways =
        List.of(
            () -> MAPPER.read(input),
            () -> MAPPER.read(ByteBuffer.wrap(input).asReadOnlyBuffer()),
            () -> MAPPER.read(new ByteArrayInputStream(input)),
            () -> MessagePackReader.of(input).skipValue());
    for (Runnable way : ways) {
      assertThatThrownBy(way::run).isInstanceOf(DecodeException.class).hasMessageContaining(reason);
    }
  }
}
