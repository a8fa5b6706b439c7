package dev.amqpmapper.impl.rules;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.generation.Wire;
import dev.amqpmapper.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** One of several subtypes as a map with one entry, whose key names the subtype. */
public record TaggedCodec<W, R>(
    Subtyping<W, R> subtypes, Wire<W, R> wire, Container<W, R> map, Codec<W, R> string)
    implements Codec<W, R> {
  public TaggedCodec {
    subtypes.mark((type, mapping) -> tagOf(type.raw()), "Give one of them a descriptor");
  }

  /** Returns the symbolic descriptor of a class, which survives a renaming, or else its name. */
  private static String tagOf(Class<?> type) {
    AmqpComposite composite = type.getAnnotation(AmqpComposite.class);
    AmqpRestricted restricted = type.getAnnotation(AmqpRestricted.class);
    String descriptor =
        composite != null
            ? composite.descriptor()
            : restricted != null ? restricted.descriptor() : "";
    return descriptor.isEmpty() ? type.getSimpleName() : descriptor;
  }

  @Override
  public void write(W out, Object value) {
    Subtyping.Case<W, R> chosen = subtypes.of(value);
    map.beginWrite(out, 1);
    string.write(out, chosen.mark());
    chosen.mapping().codec().write(out, value);
    map.endWrite(out);
  }

  @Override
  public @Nullable Object read(R in) {
    long offset = wire.offset(in);
    int size = map.beginRead(in);
    if (!map.hasNext(in, 0, size)) {
      throw subtypes.unexpected("no entry", offset);
    }
    Subtyping.Case<W, R> chosen = subtypes.find(string.read(in), offset);
    if (wire.skipNull(in)) {
      throw subtypes.unexpected(Excerpt.of(chosen.mark()) + " with no value", offset);
    }
    Object value = chosen.mapping().codec().read(in);
    if (map.hasNext(in, 1, size)) {
      throw subtypes.unexpected("more than one entry", offset);
    }
    map.endRead(in);
    return value;
  }
}
