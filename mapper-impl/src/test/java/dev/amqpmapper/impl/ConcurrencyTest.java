package dev.amqpmapper.impl;

import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.UnsignedShort;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

class ConcurrencyTest {
  @AmqpComposite(code = 1)
  record Ping(Pong[] replies, List<Ping> more) {}

  @AmqpComposite(code = 2)
  record Pong(Ping next) {}

  record Sealed(Object content) {}

  @AmqpComposite
  record Sleeper() {
    @AmqpBeforeWrite
    void sleep() throws InterruptedException {
      Thread.sleep(1);
    }
  }

  private static final int THREADS = 8;

  @Test
  void threadsRacingOnFirstUseOfRecursiveTypesGetCorrectCodecs() throws Exception {
    String ping = "00 5301" + list(array("00 5302 d0"), list("00 5301 45"));
    Map<Class<?>, byte[]> inputs =
        Map.of(Ping.class, bytes(ping), Pong.class, bytes("00 5302" + list(ping)));
    for (int round = 0; round < 20; round++) {
      AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).build();
      race(
          thread -> {
            Class<?> type = thread % 2 == 0 ? Ping.class : Pong.class;
            assertThat(mapper.write(mapper.read(inputs.get(type), type)))
                .isEqualTo(inputs.get(type));
          });
    }
  }

  @Test
  void threadsNeverSeeEachOthersBytes() throws Exception {
    AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).build();
    race(
        thread -> {
          String text = Integer.toString(thread).repeat(100);
          byte[] expected = bytes(list(str(text), str(text)));
          for (int i = 0; i < 5_000; i++) {
            assertThat(Arrays.equals(mapper.write(List.of(text, text)), expected)).isTrue();
          }
        });
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void virtualThreadsMayParkInTheMiddleOfAWrite() throws Exception {
    AmqpMapper mapper = AmqpMapper.builder().generatedCode(Generation.ON).build();
    var pool =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    List<Callable<byte[]>> writes =
        IntStream.range(0, 2_000)
            .<Callable<byte[]>>mapToObj(
                i -> () -> mapper.write(List.of(UnsignedShort.of(i), new Sleeper())))
            .toList();
    List<Future<byte[]>> results = pool.invokeAll(writes);
    pool.shutdown();
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).get()).isEqualTo(bytes(list("60 %04x".formatted(i), "45")));
    }
  }

  @Test
  void aCodecMayCallItsOwnMapper() {
    var self = new AtomicReference<AmqpMapper>();
    var nesting =
        new AmqpCodec<Sealed>() {
          @Override
          public void write(AmqpWriter writer, Sealed value) {
            writer.writeBinary(self.get().write(value.content()));
          }

          @Override
          public Sealed read(AmqpReader reader) {
            return new Sealed(self.get().read(reader.readBinary()));
          }
        };
    self.set(
        AmqpMapper.builder().generatedCode(Generation.ON).codec(Sealed.class, nesting).build());
    assertThat(self.get().write(List.of(new Sealed(new Sealed(new Sealed(true))), false)))
        .isEqualTo(bytes(list("a005 a003 a001 41", "42")));
    assertThat(self.get().read(bytes(list("a001 41", "a001 42")), new TypeRef<List<Sealed>>() {}))
        .containsExactly(new Sealed(true), new Sealed(false));
  }

  private static void race(IntConsumer work) throws Exception {
    var start = new CyclicBarrier(THREADS);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Callable<Void>> tasks =
          IntStream.range(0, THREADS)
              .<Callable<Void>>mapToObj(
                  thread ->
                      () -> {
                        start.await();
                        work.accept(thread);
                        return null;
                      })
              .toList();
      for (Future<Void> result : pool.invokeAll(tasks)) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
  }
}
