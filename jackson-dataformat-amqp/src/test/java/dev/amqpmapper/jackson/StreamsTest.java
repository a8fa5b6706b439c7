package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.parser;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.amqpmapper.testing.Trickle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.databind.ObjectMapper;

/** Sequences of values, closing, flushing, and streams that fail. */
class StreamsTest {
  private static final class Target extends ByteArrayOutputStream {
    final List<String> calls = new ArrayList<>();

    @Override
    public void flush() {
      calls.add("flush");
    }

    @Override
    public void close() {
      calls.add("close");
    }
  }

  private static final class Source extends ByteArrayInputStream {
    boolean closed;

    Source(String hex) {
      super(bytes(hex));
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  record Point(int x) {}

  record Faulty(int x) {
    @Override
    public int x() {
      throw new IllegalStateException("boom");
    }
  }

  @Test
  void writesAndReadsASequenceOfRootValues() throws Exception {
    var out = new ByteArrayOutputStream();
    try (var values = PLAIN.writer().writeValues(out)) {
      values.write(new Point(1)).write(new Point(2));
    }
    assertWire(out.toByteArray(), "c10602 a101'x' 5401 c10602 a101'x' 5402");
    assertThat(PLAIN.readerFor(Point.class).readValues(new Trickle(out.toByteArray())).readAll())
        .containsExactly(new Point(1), new Point(2));
  }

  @Test
  void takesNothingFromAStreamBeyondTheCurrentValue() throws Exception {
    var in = new Source("c00201 41 ffff");
    JsonParser parser = PLAIN.createParser(in);
    parser.nextToken();
    parser.skipChildren();
    assertThat(in.available()).isEqualTo(2);
  }

  @Test
  void hasNoTokenInEmptyInput() throws Exception {
    assertThat(parser("").nextToken()).isNull();
    assertThat(PLAIN.readTree(new Source("")).isMissingNode()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void closesTheSourceIfAsked(boolean close) throws Exception {
    var in = new Source("41");
    var factory =
        AmqpFactory.builder().configure(StreamReadFeature.AUTO_CLOSE_SOURCE, close).build();
    new ObjectMapper(factory).readTree(in);
    assertThat(in.closed).isEqualTo(close);
  }

  @ParameterizedTest
  @CsvSource({
    "true, true, flush close",
    "true, false, close",
    "false, true, flush flush",
    "false, false, ''"
  })
  void closesAndFlushesTheTargetIfAsked(boolean close, boolean flush, String calls)
      throws Exception {
    var target = new Target();
    var factory =
        AmqpFactory.builder()
            .configure(StreamWriteFeature.AUTO_CLOSE_TARGET, close)
            .configure(StreamWriteFeature.FLUSH_PASSED_TO_STREAM, flush)
            .build();
    JsonGenerator out = new ObjectMapper(factory).createGenerator(target);
    out.writeNull();
    out.flush();
    out.close();
    out.close();
    assertThat(String.join(" ", target.calls)).isEqualTo(calls);
    assertWire(target.toByteArray(), "40");
  }

  @Test
  void holdsAValueUntilItEndsAndEndsItOnClose() throws Exception {
    var target = new Target();
    JsonGenerator out = PLAIN.createGenerator(target);
    out.writeBoolean(true);
    out.writeStartArray();
    out.writeStartObject();
    out.flush();
    assertWire(target.toByteArray(), "41");
    assertThat(out.streamWriteOutputBuffered()).isEqualTo(6);
    out.close();
    assertWire(target.toByteArray(), "41 c00401 c10100");
  }

  @Test
  void reportsAValueThatClosingDrops() throws Exception {
    var target = new Target();
    var factory = AmqpFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_CONTENT).build();
    JsonGenerator out = new ObjectMapper(factory).createGenerator(target);
    out.writeStartArray();
    assertFailure(
        out::close,
        StreamWriteException.class,
        "Closed inside an array or object, so it was not written");
    assertThat(target.calls).containsExactly("close");
    assertThat(target.size()).isZero();
    assertThat(out.isClosed()).isTrue();
  }

  @Test
  void writesNoPartOfAValueThatFails() throws Exception {
    var target = new Target();
    assertThatThrownBy(() -> PLAIN.writeValue(target, List.of(1, new Faulty(1))))
        .hasRootCauseMessage("boom");
    assertThatThrownBy(() -> PLAIN.writer().writeValue(target, List.of(1, new Faulty(1))))
        .hasRootCauseMessage("boom");
    assertThatThrownBy(() -> PLAIN.writeValue(target, List.of(1, "\ud800")))
        .hasMessageContaining("lone surrogate");
    assertThat(target.size()).isZero();
    assertWire(PLAIN.writeValueAsBytes(List.of()), "45");
  }

  @Test
  void writesNothingMoreAfterAnErrorOrClose() throws Exception {
    JsonGenerator failed = PLAIN.createGenerator(new Target());
    assertThatThrownBy(() -> failed.writeString("\ud800")).isInstanceOf(StreamWriteException.class);
    assertFailure(
        failed::writeNull, StreamWriteException.class, "The generator cannot go on after an error");
    JsonGenerator closed = PLAIN.createGenerator(new Target());
    closed.close();
    assertFailure(closed::writeNull, StreamWriteException.class, "The generator is closed");
  }

  @Test
  void passesOnTheFailureOfAStream() throws Exception {
    InputStream in = InputStream.nullInputStream();
    OutputStream out = OutputStream.nullOutputStream();
    in.close();
    out.close();
    for (Throwable thrown :
        List.of(
            catchThrowable(() -> PLAIN.readTree(in)),
            catchThrowable(() -> PLAIN.writeValue(out, 1)))) {
      Throwable cause = thrown instanceof JacksonException ? thrown.getCause() : thrown;
      assertThat(cause).isExactlyInstanceOf(IOException.class).hasMessage("Stream closed");
    }
  }

  @Test
  void servesManyThreadsAndNestedGenerators() throws Exception {
    var mapper = new ObjectMapper(new AmqpFactory());
    List<Callable<Object>> tasks = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      Map<String, Object> value = Map.of("k" + i % 300, List.of(i, "v".repeat(i)));
      tasks.add(
          () -> {
            byte[] bytes =
                written(
                    mapper,
                    out -> {
                      out.writeStartArray();
                      out.writeBinary(mapper.writeValueAsBytes(value));
                    });
            byte[] inner = mapper.readValue(bytes, byte[][].class)[0];
            return assertThat(mapper.readValue(inner, Object.class)).isEqualTo(value);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(24);
    try {
      for (Future<Object> result : threads.invokeAll(tasks)) {
        result.get();
      }
    } finally {
      threads.shutdown();
    }
  }
}
