package dev.amqpmapper.checks.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Generated code and the general path agree, on made-up classes, values and input. For a longer run
 * on other classes, set the system properties {@code seed} and {@code families}.
 */
@Tag(Generation.ONCE)
class BothPathsTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final List<Class<?>> ROOTS =
      RandomClasses.compile(SEED, Integer.getInteger("families", 30));

  static IntStream setUps() {
    return IntStream.range(0, Paths.SET_UPS);
  }

  @ParameterizedTest
  @MethodSource("setUps")
  void onValuesAndOnDamagedBytes(int setUp) {
    var random = new Random(SEED + setUp);
    Paths paths = Paths.of(setUp, Limits.defaults());
    int read = 0;
    int refused = 0;
    for (Class<?> root : ROOTS) {
      for (int i = 0; i < 8; i++) {
        byte[] bytes = paths.write(new RandomValues(random).of(root));
        if (bytes != null) {
          read += paths.read(bytes, bytes, root) == null ? 0 : 1;
          for (int k = 0; k < 6; k++) {
            byte[] damaged = damage(bytes, random);
            byte[] rest = Arrays.copyOfRange(bytes, damaged.length, bytes.length + 8);
            refused += paths.read(damaged, rest, root) == null ? 1 : 0;
          }
        }
      }
    }
    assertThat(read).isGreaterThan(ROOTS.size() / 4);
    assertThat(refused).isGreaterThan(ROOTS.size() / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3})
  void underTightLimits(int setUp) {
    var random = new Random(SEED + setUp);
    Paths roomy = Paths.of(setUp, Limits.defaults());
    Set<Boolean> written = new HashSet<>();
    for (Class<?> root : ROOTS) {
      Limits limits =
          Limits.defaults()
              .withMaxDepth(1 + random.nextInt(12))
              .withMaxSize(1 + random.nextInt(40 << random.nextInt(6)));
      Paths tight = Paths.of(setUp, limits);
      for (int i = 0; i < 20; i++) {
        Object value = new RandomValues(random).of(root);
        written.add(tight.write(value) != null);
        byte[] bytes = roomy.write(value);
        if (bytes != null) {
          tight.read(bytes, new byte[0], root);
        }
      }
    }
    assertThat(written).containsOnly(true, false);
  }

  /**
   * Changing bytes mostly breaks a size. Changing whole values reaches the code behind the sizes.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4})
  void onWhatOtherVersionsAndPeersMightSend(int setUp) {
    var random = new Random(SEED + setUp);
    Paths paths = Paths.of(setUp, Limits.defaults());
    int read = 0;
    for (Class<?> root : ROOTS) {
      for (int i = 0; i < 8; i++) {
        byte[] bytes = paths.write(new RandomValues(random).of(root));
        Object plain = bytes == null ? null : paths.read(bytes, bytes, Object.class);
        for (int k = 0; plain != null && k < 6; k++) {
          byte[] other = paths.write(Rewrites.changeOne(plain, random));
          read += other != null && paths.read(other, other, root) != null ? 1 : 0;
        }
      }
    }
    assertThat(read).isGreaterThan(ROOTS.size());
  }

  private static byte[] damage(byte[] good, Random random) {
    if (good.length == 0 || random.nextInt(6) == 0) {
      return Arrays.copyOf(good, random.nextInt(good.length + 1));
    }
    byte[] bytes = good.clone();
    int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 40));
    bytes[at] =
        (byte) (random.nextBoolean() ? bytes[at] + random.nextInt(3) - 1 : random.nextInt());
    return bytes;
  }
}
