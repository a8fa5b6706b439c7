package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Shortcut;
import dev.amqpmapper.impl.binding.SubtypeCodec;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Generates the code of one mapper, a class for each type and direction, at its first use. */
public final class Generator<W, R> implements Shortcut.Factory<W, R> {
  final DirectFormat<W, R> format;
  private final Map<Codec<W, R>, Direct<W, R>> ofSubtypes = new ConcurrentHashMap<>();

  public Generator(DirectFormat<W, R> format) {
    this.format = format;
  }

  @Override
  public Shortcut<W, R> create(ObjectCodec<W, R> codec) {
    return new Direct<>(this, codec);
  }

  /** Returns a codec that does what another does, on the direct path wherever it can. */
  public Direct<W, R> of(Codec<W, R> codec) {
    if (codec instanceof ObjectCodec<W, R> object) {
      return (Direct<W, R>) requireNonNull(object.shortcut());
    }
    var made = new Direct<>(this, codec);
    return codec instanceof SubtypeCodec
        ? Objects.requireNonNullElse(ofSubtypes.putIfAbsent(codec, made), made)
        : made;
  }
}
