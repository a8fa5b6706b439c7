package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.model.Annotations;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** One of several subtypes as a map with one entry, whose key names the subtype. */
public final class TaggedCodec<W, R> extends NamedSubtypeCodec<W, R> {
  private final Wire<W, R> wire;
  private final Annotations annotations;
  private final Frame<W, R> map;
  private final Codec<W, R> string;

  public TaggedCodec(Binder<W, R> binder, JavaType base, Frame<W, R> map) {
    super(base, "Give one of them a descriptor");
    this.wire = binder.wire();
    this.annotations = binder.settings().annotations();
    this.map = map;
    this.string = requireNonNull(binder.scalars().of(JavaType.of(String.class), null));
  }

  /** Returns the symbolic descriptor of a class, which survives a renaming, or else its name. */
  @Override
  protected String chooseName(Case<W, R> subtype) {
    Class<?> type = subtype.type().raw();
    AmqpComposite composite = annotations.of(type, AmqpComposite.class);
    AmqpRestricted restricted = annotations.of(type, AmqpRestricted.class);
    String descriptor =
        composite != null
            ? composite.descriptor()
            : restricted != null ? restricted.descriptor() : "";
    return descriptor.isEmpty() ? type.getSimpleName() : descriptor;
  }

  @Override
  public Object shape() {
    return map.shape();
  }

  @Override
  public void write(W out, Object value) {
    Case<W, R> chosen = caseOf(value);
    map.beginWrite(out, 1);
    string.write(out, nameOf(chosen));
    chosen.codec().write(out, value);
    map.endWrite(out);
  }

  @Override
  public @Nullable Object read(R in) {
    long offset = wire.offset(in);
    int size = map.beginRead(in);
    if (!map.hasNext(in, 0, size)) {
      throw unexpected("no entry", offset);
    }
    Case<W, R> chosen = find(string.read(in), offset);
    if (wire.skipNull(in)) {
      throw unexpected(Excerpt.of(nameOf(chosen)) + " with no value", offset);
    }
    Object value = chosen.codec().read(in);
    if (map.hasNext(in, 1, size)) {
      throw unexpected("more than one entry", offset);
    }
    map.endRead(in);
    return value;
  }
}
