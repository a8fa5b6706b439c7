package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.annotation.AmqpComposite;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The {@code samples} workload: two large arrays of numbers. */
@AmqpComposite
@SuppressWarnings("ArrayRecordComponent")
record Samples(double[] values, int[] counts) {
  static Samples sample() {
    var random = new SplittableRandom(1);
    return new Samples(random.doubles(10_000).toArray(), random.ints(10_000).toArray());
  }

  /**
   * Returns the floor for any codec: the arrays as they lie in memory, with no header and no byte
   * swapping.
   */
  static Contender plainCopy(Samples samples) {
    int doubles = samples.values.length;
    int ints = samples.counts.length;
    byte[] image = new byte[8 * doubles + 4 * ints];
    return Contender.of(
        "array copy",
        samples,
        value -> image.clone(),
        bytes -> new Samples(samples.values.clone(), samples.counts.clone()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Samples that
        && Arrays.equals(values, that.values)
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Arrays.hashCode(counts);
  }
}
