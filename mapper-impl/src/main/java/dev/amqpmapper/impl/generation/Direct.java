package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Shortcut;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/**
 * One codec with its generated code, and the ways into that from the general path. Threads may race
 * to generate the code, and then just repeat some work.
 */
public final class Direct<W, R> implements Codec<W, R>, Shortcut<W, R> {
  private final Generator<W, R> generator;
  private final Bridge<W, R> bridge;
  private final Codec<W, R> general;

  // These have no state of their own, so they are safe to publish in a race.
  private @Nullable DirectWriter writer;
  private @Nullable DirectReader reader;
  private @Nullable DirectWriter fieldsWriter;
  private @Nullable DirectReader fieldsReader;

  Direct(Generator<W, R> generator, Codec<W, R> general) {
    this.generator = generator;
    this.bridge = generator.format.bridge();
    this.general = general;
  }

  public DirectWriter writer() {
    DirectWriter known = writer;
    return known != null ? known : requireNonNull(writer(new Forms<>(generator)));
  }

  public DirectReader reader() {
    DirectReader known = reader;
    return known != null ? known : requireNonNull(reader(new Forms<>(generator)));
  }

  /** Returns the writer, or null if this thread is in the middle of generating it. */
  @Nullable DirectWriter writer(Forms<W, R> forms) {
    if (writer == null && forms.begin(this)) {
      writer = forms.classOf(general).writer();
    }
    return writer;
  }

  @Nullable DirectReader reader(Forms<W, R> forms) {
    if (reader == null && forms.begin(this)) {
      reader = forms.classOf(general).reader();
    }
    return reader;
  }

  /** Returns a source for a slice, to give to the {@link #reader()}. */
  public Source open(int offset, int length) {
    return bridge.open(offset, length);
  }

  @Override
  public Codec<W, R> usual() {
    return general.usual();
  }

  @Override
  public Object shape() {
    return general.shape();
  }

  @Override
  public void write(W out, Object value) {
    Output output = bridge.outputOf(out);
    int end =
        output == null
            ? Steps.DECLINED
            : writer().write(output, output.position, value, bridge.depthOf(out));
    if (end < 0) {
      general.write(out, value);
    } else {
      bridge.advance(out, end, 1, 0);
    }
  }

  @Override
  public @Nullable Object read(R in) {
    bridge.load(in);
    Source source = bridge.sourceOf(in);
    if (source != null) {
      Object value =
          reader()
              .read(source, bridge.bytesOf(in), source.position, source.end, bridge.depthIn(in));
      if (value != null) {
        bridge.advance(in, source.position, 1);
        return value;
      }
    }
    return general.read(in);
  }

  @Override
  public boolean writeFields(W out, Object value) {
    Output output = bridge.outputOf(out);
    if (output == null) {
      return false;
    }
    int end = fieldsWriter().write(output, output.position, value, bridge.depthOf(out));
    if (end >= 0) {
      bridge.advance(out, end, valuesIn(object().size()), output.nulls);
    }
    return end >= 0;
  }

  @Override
  public @Nullable Object readFields(R in, int size, long offset) {
    Source source = bridge.sourceOf(in);
    if (source == null) {
      return null;
    }
    int start = (int) (offset - source.origin);
    Object value =
        fieldsReader()
            .readFields(
                source,
                bridge.bytesOf(in),
                source.position,
                source.end,
                size,
                bridge.depthIn(in),
                start);
    if (value != null) {
      bridge.advance(in, source.position, valuesIn(size));
      object().frame().endRead(in);
    }
    return value;
  }

  private DirectWriter fieldsWriter() {
    DirectWriter known = fieldsWriter;
    if (known == null) {
      known = new Forms<>(generator).classOf(general).fieldsWriter();
      fieldsWriter = known;
    }
    return known;
  }

  private DirectReader fieldsReader() {
    DirectReader known = fieldsReader;
    if (known == null) {
      known = new Forms<>(generator).classOf(general).fieldsReader();
      fieldsReader = known;
    }
    return known;
  }

  private ObjectCodec<W, R> object() {
    return (ObjectCodec<W, R>) general;
  }

  private int valuesIn(int size) {
    return object().isByName() ? 2 * size : size;
  }
}
