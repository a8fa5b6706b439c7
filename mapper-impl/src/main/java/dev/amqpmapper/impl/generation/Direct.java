package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Shortcut;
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
  public Object shape() {
    return general.shape();
  }

  @Override
  public void write(W out, Object value) {
    if (!bridge.write(out, writer(), value)) {
      general.write(out, value);
    }
  }

  @Override
  public @Nullable Object read(R in) {
    Object value = bridge.read(in, reader());
    return value != null ? value : general.read(in);
  }

  @Override
  public boolean writeFields(W out, Object value) {
    var object = (ObjectCodec<W, R>) general;
    int count = object.isByName() ? 2 * object.size() : object.size();
    return !object.isWrapper() && bridge.writeFields(out, writer(), value, count);
  }

  @Override
  public @Nullable Object readFields(R in, int size, long offset) {
    return ((ObjectCodec<W, R>) general).isWrapper()
        ? null
        : bridge.readFields(in, reader(), size, offset);
  }
}
