package dev.amqpmapper.checks.allformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@link Mapper} promises of streams, buffers, limits and threads holds in each format. */
class SamePromisesTest {
  record Line(String sku, int quantity) {}

  record Order(Binary id, List<Line> lines, Map<String, Double> weights, byte last) {}

  sealed interface Node {}

  record Leaf(int n) implements Node {}

  record Branch(List<Node> children) implements Node {}

  private static final Order ORDER =
      new Order(
          Binary.of(new byte[600]),
          List.of(new Line("é", 300), new Line("", 1)),
          Map.of("a", 0.5),
          (byte) 1);

  @ParameterizedTest
  @EnumSource
  void everyPrefixIsRefusedAsTruncated(Wire wire) {
    Mapper mapper = wire.mapper();
    byte[] bytes = mapper.write(ORDER);
    for (int length = 0; length < bytes.length; length++) {
      byte[] prefix = Arrays.copyOf(bytes, length);
      Throwable fromArray = catchThrowable(() -> mapper.read(bytes, 0, prefix.length, Order.class));
      assertThat(fromArray)
          .isInstanceOf(DecodeException.class)
          .hasMessageStartingWith("Input is truncated");
      assertThatThrownBy(() -> mapper.read(new Trickle(prefix), Order.class))
          .hasMessage(fromArray.getMessage());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStreamIsNotReadPastAValueAndACleanEndDiffersFromACut(Wire wire) throws IOException {
    Mapper mapper = wire.mapper();
    var out = new ByteArrayOutputStream();
    mapper.write(ORDER, out);
    mapper.write(ORDER, out);
    byte[] two = out.toByteArray();
    var in = new ByteArrayInputStream(two);
    assertThat(mapper.read(in, Order.class)).isEqualTo(ORDER);
    assertThat(in.available()).isEqualTo(two.length / 2);
    assertThat(mapper.readAll(new Trickle(two), Order.class)).containsExactly(ORDER, ORDER);
    assertThat(mapper.readAll(two, Order.class)).containsExactly(ORDER, ORDER);
    assertThat(mapper.readAll(new byte[0], Order.class)).isEmpty();
    assertThatThrownBy(
            () -> mapper.readAll(Arrays.copyOf(two, two.length - 1), Order.class).toList())
        .hasMessageStartingWith("Input is truncated");
    assertThatThrownBy(() -> mapper.read(two, Order.class))
        .hasMessage("%d bytes are left after the value (offset %1$d)", two.length / 2);
  }

  @ParameterizedTest
  @EnumSource
  void aDeclaredTypeGivesTheSameBytesToEveryTarget(Wire wire) {
    Mapper mapper = wire.mapper();
    var type = new TypeRef<Map<String, List<Integer>>>() {};
    var value = Map.of("a", List.of(1, 2));
    byte[] expected = mapper.write(value, type);
    var out = new ByteArrayOutputStream();
    mapper.write(value, type, out);
    var buffer = ByteBuffer.allocate(expected.length);
    mapper.write(value, type, buffer);
    assertThat(out.toByteArray()).isEqualTo(expected).isEqualTo(buffer.array());
    assertThat(mapper.read(buffer.flip(), type)).isEqualTo(value);
  }

  @ParameterizedTest
  @EnumSource
  void aFailureOfTheStreamIsNotBadInput(Wire wire) {
    Mapper mapper = wire.mapper();
    byte[] bytes = mapper.write(ORDER);
    var broken = new IOException("reset");
    var failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw broken;
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            throw broken;
          }
        };
    var in =
        new SequenceInputStream(new ByteArrayInputStream(bytes, 0, bytes.length - 12), failing);
    assertThatThrownBy(() -> mapper.read(in, Order.class))
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isSameAs(broken);
  }

  @ParameterizedTest
  @EnumSource
  void aFailedWriteLeavesNothingBehind(Wire wire) {
    Mapper mapper = wire.mapper();
    byte[] bytes = mapper.write(ORDER);
    var bad = new Order(Binary.of(), List.of(new Line("\ud800", 1)), Map.of(), (byte) 0);
    var out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> mapper.write(bad, out)).hasMessageEndingWith("at Order.lines[0].sku");
    assertThat(out.size()).isZero();
    ByteBuffer buffer = ByteBuffer.allocateDirect(10);
    assertThatThrownBy(() -> mapper.write(ORDER, buffer))
        .hasMessage("The value needs %d bytes but the buffer has room for 10", bytes.length);
    assertThat(buffer.position()).isZero();
    assertThat(mapper.write(ORDER)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsReadSharesNothingWithTheInput(Wire wire) {
    Mapper mapper = wire.mapper();
    ByteBuffer buffer = ByteBuffer.allocate(999).put(new byte[3]);
    mapper.write(ORDER, buffer);
    Order read = mapper.read(buffer.flip().position(3), Order.class);
    Arrays.fill(buffer.array(), (byte) -1);
    assertThat(read).isEqualTo(ORDER);
  }

  @ParameterizedTest
  @EnumSource
  void theLimitsAreExactAndHoldForEachValue(Wire wire) {
    byte[] bytes = wire.mapper().write(ORDER);
    Mapper enough = wire.mapper(Limits.defaults().withMaxSize(bytes.length).withMaxDepth(3));
    assertThat(enough.write(ORDER)).isEqualTo(bytes);
    byte[] two = ByteBuffer.allocate(2 * bytes.length).put(bytes).put(bytes).array();
    assertThat(enough.readAll(new Trickle(two), Order.class)).containsExactly(ORDER, ORDER);
    Map.of(
            "(Limits.maxSize)",
            Limits.defaults().withMaxSize(bytes.length - 1),
            "(Limits.maxDepth)",
            Limits.defaults().withMaxDepth(2))
        .forEach(
            (setting, limits) -> {
              Mapper tight = wire.mapper(limits);
              assertThatThrownBy(() -> tight.write(ORDER))
                  .isInstanceOf(EncodeException.class)
                  .hasMessageContaining(setting);
              assertThatThrownBy(() -> tight.read(bytes, Order.class))
                  .isInstanceOf(DecodeException.class)
                  .hasMessageContaining(setting);
              assertThatThrownBy(() -> tight.read(new Trickle(bytes), Order.class))
                  .hasMessageContaining(setting);
            });
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AMQP")
  void aCycleIsAnErrorWithAShortPath(Wire wire) {
    var cycle = new Branch(new ArrayList<>());
    cycle.children().add(cycle);
    EncodeException failure =
        catchThrowableOfType(EncodeException.class, () -> wire.mapper().write(cycle));
    assertThat(failure.reason()).endsWith("does the value contain itself?");
    assertThat(failure.path()).startsWith("Branch.children[0]").hasSizeLessThan(120);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AMQP")
  void threadsThatRaceOnARecursiveTypeGetCorrectCodecs(Wire wire) throws Exception {
    var tree = new Branch(List.of(new Leaf(1), new Branch(List.of(new Leaf(2)))));
    byte[] expected = wire.mapper().write(tree);
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (int round = 0; round < 10; round++) {
        Mapper mapper = wire.mapper();
        var start = new CyclicBarrier(6);
        Callable<byte[]> task =
            () -> {
              start.await();
              return mapper.write(mapper.read(expected, Branch.class));
            };
        for (Future<byte[]> result : threads.invokeAll(Collections.nCopies(6, task))) {
          assertThat(result.get()).isEqualTo(expected);
        }
      }
    } finally {
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDroppedMapperLetsItsClassesGo(Wire wire) throws Exception {
    WeakReference<ClassLoader> loader = useOwnCopy(wire);
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> useOwnCopy(Wire wire) throws Exception {
    try (var loader =
        new URLClassLoader(
            new URL[] {Jvm.locationOf(Loadable.class).toUri().toURL()},
            ClassLoader.getPlatformClassLoader())) {
      Object value =
          loader
              .loadClass(Loadable.class.getName())
              .getConstructor(List.class)
              .newInstance(List.of("a"));
      Mapper mapper = wire.mapper();
      assertThat(mapper.write(mapper.read(mapper.write(value), value.getClass())))
          .isEqualTo(wire.mapper().write(new Loadable(List.of("a"))));
      return new WeakReference<>(loader);
    }
  }
}
