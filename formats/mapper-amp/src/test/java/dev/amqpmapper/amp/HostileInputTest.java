package dev.amqpmapper.amp;

import static dev.amqpmapper.amp.Checks.MAPPER;
import static dev.amqpmapper.amp.Checks.box;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Jvm;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs in a JVM with a 64 MB heap and 256 KB stacks. */
class HostileInputTest {
  record Tree(List<Tree> c) {}

  record Numbers(BigInteger n, BigDecimal d, double f, long l) {}

  record Bag(Set<List<Integer>> items) {}

  @Test
  void memoryAndStackFollowTheBytesThatArrive() throws Exception {
    assertThat(Jvm.runConstrained(HostileInputTest.class)).isEqualToIgnoringNewLines("done");
  }

  public static void main(String[] args) {
    refused(bytes("0001'c' ffff" + "00".repeat(10)), Tree.class, "Input is truncated");
    refused(bytes("0001'c' ffff" + "00".repeat(10)), Object.class, "Input is truncated");
    endlessBox();
    numbers();
    depth();
    collisions();
    var document = ByteBuffer.wrap(box("12345678", ""));
    for (int i = 0; i < 10_000_000; i++) {
      MAPPER.read(document.put(2, Integer.toString(10_000_000 + i).getBytes(UTF_8)).array());
    }
    System.out.println("done");
  }

  /** A box has no length, so only the limit can end one that never does. */
  private static void endlessBox() {
    var ones =
        new InputStream() {
          private int next;

          @Override
          public int read() {
            return next++ % 3 == 1 ? 1 : 0;
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            target[offset] = (byte) read();
            return 1;
          }
        };
    assertThatThrownBy(() -> AmpReader.of(ones, Limits.defaults().withMaxSize(1 << 20)).skipValue())
        .hasMessageContaining("(Limits.maxSize)");
  }

  private static void numbers() {
    for (String key : List.of("n", "d")) {
      refused(box(key, "9".repeat(65_535)), Numbers.class, "(maxDigits)");
    }
    refused(box("l", "9".repeat(65_535)), Numbers.class, "does not fit in long");
    refused(box("f", "9".repeat(65_535)), Numbers.class, "outside the range of a double");
    refused(box("n", "1E+999999999"), Numbers.class, "Expected an integer");
    assertThat(MAPPER.read(box("d", "1E+999999999"), Numbers.class).d())
        .hasToString("1E+999999999");
  }

  private static void depth() {
    byte[] deepest = tree(100);
    Tree tree = MAPPER.read(deepest, Tree.class);

    assertThat(MAPPER.write(tree)).isEqualTo(deepest);
    refused(tree(101), Tree.class, "(Limits.maxDepth)");
    refused(tree(9_000), Tree.class, "(Limits.maxDepth)");
  }

  /** Each list takes all the bytes of the one around it. */
  private static byte[] tree(int levels) {
    var bytes = ByteBuffer.allocate(7 * levels);
    for (int inner = levels - 1; inner >= 0; inner--) {
      bytes.putShort((short) 1).put((byte) 'c').putShort((short) (7 * inner));
    }
    return bytes.array();
  }

  private static void collisions() {
    var writer = new AmpWriter().beginBox();
    for (int i = 0; i < 100_000; i++) {
      // "Aa" and "BB" have one hash code, and so have all strings of as many of them.
      writer
          .writeString(Integer.toBinaryString(1 << 17 | i).replace("0", "Aa").replace("1", "BB"))
          .writeString("");
    }
    byte[] keys = writer.endBox().toByteArray();
    assertThat(MAPPER.read(keys).size()).isEqualTo(100_000);
    assertThat(MAPPER.read(keys, new TypeRef<Map<String, String>>() {}).size()).isEqualTo(100_000);
    assertThat(MAPPER.read(keys, Tree.class)).isEqualTo(new Tree(null));
    // One value cannot hold many more than these.
    List<List<Integer>> lists =
        IntStream.range(0, 4_000).mapToObj(i -> List.of(i, 31 * (4_000 - i))).toList();
    assertThat(MAPPER.read(MAPPER.write(Map.of("items", lists)), Bag.class).items().size())
        .isEqualTo(4_000);
  }

  private static void refused(byte[] input, Class<?> type, String reason) {
    List<Runnable> ways =
        List.of(
            () -> MAPPER.read(input, type),
            () -> MAPPER.read(ByteBuffer.wrap(input).asReadOnlyBuffer(), type),
            () -> MAPPER.read(new ByteArrayInputStream(input), type));
    for (Runnable way : ways) {
      assertThatThrownBy(way::run).isInstanceOf(DecodeException.class).hasMessageContaining(reason);
    }
  }
}
