package dev.amqpmapper.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.benchmarks.workload.Contender;
import dev.amqpmapper.benchmarks.workload.Workloads;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Any contender of any workload under JMH, for its profilers. Ratios come from {@link Report}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@org.openjdk.jmh.annotations.Fork(
    value = 1,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and calls setUp.
public class Profile {
  @Param("order")
  public String workload;

  @Param("AMQP Mapper")
  public String contender;

  private Contender chosen;

  /** Finds the contender. */
  @Setup
  public void setUp() {
    chosen =
        Workloads.named(workload).stream()
            .filter(candidate -> candidate.name().equals(contender))
            .findFirst()
            .orElseThrow();
  }

  /** Writes the workload's object. */
  @Benchmark
  public byte[] write() {
    return requireNonNull(chosen.writer(), "The workload is only read").get();
  }

  /** Reads it back. */
  @Benchmark
  public @Nullable Object read() {
    return chosen.read();
  }
}
