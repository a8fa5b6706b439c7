package dev.amqpmapper.benchmarks.workload;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.core.util.SimpleStreamWriteContext;
import tools.jackson.databind.ObjectWriter;

/**
 * A generator written by hand for the tokens of an order, under Jackson's own serializers. It
 * checks the order of the tokens, sizes and characters. It knows that only the two outer containers
 * are large and that no name repeats, and it has no stream to write to.
 */
final class JacksonFloor extends JsonGeneratorDelegate {
  private static final int LARGE_LEVELS = 2;

  private final HandWriter out = new HandWriter();
  private final int[] starts = new int[LARGE_LEVELS + 1];
  private SimpleStreamWriteContext context = SimpleStreamWriteContext.createRootContext(null);
  private int at;

  /** The real generator gets no token. It only tells the serializers that the format is AMQP. */
  private JacksonFloor(JsonGenerator real) {
    super(real, false);
  }

  /** Returns the floor of a contender's writes. Its reads are that contender's own. */
  static Contender of(Contender ours, ObjectWriter writer, Order order) {
    var floor = new JacksonFloor(writer.createGenerator(OutputStream.nullOutputStream()));
    Workloads.expect(Arrays.equals(floor.write(writer, order), ours.bytes()));
    return Contender.of(
        "generator by hand", order, value -> floor.write(writer, value), ours.reader());
  }

  private byte[] write(ObjectWriter writer, Order order) {
    context = SimpleStreamWriteContext.createRootContext(null);
    at = 0;
    writer.writeValue(this, order);
    return out.take(at);
  }

  /** Returns where the next value goes. */
  private int value() {
    Workloads.expect(context.writeValue());
    return at;
  }

  private JsonGenerator wrote(int end) {
    at = end;
    return this;
  }

  private void open(int narrowCode) {
    int level = context.getNestingDepth();
    at =
        level < LARGE_LEVELS
            ? out.code(value(), narrowCode | 0x10) + 8
            : out.code(value(), narrowCode) + 2;
    starts[level] = at;
  }

  private JsonGenerator close(int count) {
    context = requireNonNull(context.clearAndGetParent());
    int level = context.getNestingDepth();
    return wrote(
        level < LARGE_LEVELS
            ? out.closeWide(starts[level], at, count)
            : out.close(starts[level], at, count));
  }

  @Override
  public JsonGenerator writeStartObject(@Nullable Object source) {
    open(0xc1);
    context = context.createChildObjectContext(source);
    return this;
  }

  @Override
  public JsonGenerator writeEndObject() {
    Workloads.expect(context.inObject());
    return close(2 * context.getEntryCount());
  }

  @Override
  public JsonGenerator writeStartArray(@Nullable Object source, int size) {
    open(0xc0);
    context = context.createChildArrayContext(source);
    return this;
  }

  @Override
  public JsonGenerator writeEndArray() {
    Workloads.expect(context.inArray());
    return close(context.getEntryCount());
  }

  @Override
  public JsonGenerator writeName(SerializableString name) {
    Workloads.expect(context.writeName(name.getValue()));
    return wrote(out.binary(out.code(at, 0xa1), name.asUnquotedUTF8()));
  }

  @Override
  public JsonGenerator writeString(@Nullable String text) {
    return wrote(out.writeString(value(), text));
  }

  @Override
  public JsonGenerator writeBoolean(boolean flag) {
    return wrote(out.code(value(), flag ? 0x41 : 0x42));
  }

  @Override
  public JsonGenerator writeNumber(int number) {
    return wrote(out.writeInt(value(), number));
  }

  @Override
  public JsonGenerator writeNumber(long number) {
    return wrote(out.writeLong(value(), number));
  }

  @Override
  public JsonGenerator writeNumber(double number) {
    return wrote(out.writeDouble(value(), number));
  }

  @Override
  public JsonGenerator writeEmbeddedObject(Object scalar) {
    if (scalar instanceof UUID id) {
      int low = out.int64(out.code(value(), 0x98), id.getMostSignificantBits());
      return wrote(out.int64(low, id.getLeastSignificantBits()));
    }
    return wrote(out.int64(out.code(value(), 0x83), ((Instant) scalar).toEpochMilli()));
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    context.assignCurrentValue(value);
  }

  @Override
  public void flush() {}
}
