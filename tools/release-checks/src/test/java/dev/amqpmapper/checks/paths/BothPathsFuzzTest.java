package dev.amqpmapper.checks.paths;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Generated code and the general path agree on any input. The first bytes choose a class, a set-up
 * and the limits. The fuzzer cannot see into a generated class, but it sees every step that one
 * calls, and all of the general path.
 */
@Tag(Generation.ONCE)
class BothPathsFuzzTest {
  private static final List<Class<?>> ROOTS = RandomClasses.compile(0, 48);
  private static final Limits ROOMY = Limits.defaults().withMaxZeroWidthElements(1000);
  private static final Limits TIGHT = ROOMY.withMaxDepth(5).withMaxSize(300);
  private static final List<Paths> PATHS =
      Stream.of(ROOMY, TIGHT)
          .flatMap(limits -> IntStream.range(0, 7).mapToObj(setUp -> Paths.of(setUp, limits)))
          .toList();

  static Stream<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    var random = new Random(0);
    for (int root = 0; root < ROOTS.size(); root++) {
      for (int setUp : new int[] {0, 3}) {
        byte[] bytes = PATHS.get(setUp).write(new RandomValues(random).of(ROOTS.get(root)));
        if (bytes != null && bytes.length < 1500) {
          seeds.add(
              ByteBuffer.allocate(2 + bytes.length)
                  .put((byte) root)
                  .put((byte) setUp)
                  .put(bytes)
                  .array());
        }
      }
    }
    return seeds.stream();
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "10m")
  void agree(byte[] input) {
    if (input == null || input.length < 2) {
      return;
    }
    Class<?> root = ROOTS.get((input[0] & 0xff) % ROOTS.size());
    int setUp = (input[1] & 0xff) % PATHS.size();
    Object value = PATHS.get(setUp).read(Arrays.copyOfRange(input, 2, input.length), input, root);
    if (value != null) {
      PATHS.get(setUp).write(value);
      PATHS.get((setUp + PATHS.size() / 2) % PATHS.size()).write(value);
    }
  }
}
