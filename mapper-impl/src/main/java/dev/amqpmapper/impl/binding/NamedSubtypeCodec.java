package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.Generated;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Subtypes that are each marked by a text: a name, or a D-Bus signature. */
public abstract class NamedSubtypeCodec<W, R> extends SubtypeCodec<W, R> {
  private final String fix;
  private final Map<String, Case<W, R>> byName = new LinkedHashMap<>();

  /** Release 0.1.0 did not see the descriptor of a generated class, and wrote its name. */
  private final Map<String, Case<W, R>> byFormerName = new HashMap<>();

  private final Map<Class<?>, String> names = new HashMap<>();

  /** Creates the codec; {@code fix} says what to do if two subtypes get the same mark. */
  protected NamedSubtypeCodec(JavaType base, String fix) {
    super(base);
    this.fix = fix;
  }

  protected abstract String chooseName(Case<W, R> subtype);

  @Override
  protected final void mark(Case<W, R> added) {
    String name = chooseName(added);
    Case<W, R> earlier = byName.put(name, added);
    if (earlier != null) {
      throw new ModelException(
          added.type().toString(),
          "it and %s are both %s on the wire, so a %s could be either"
              .formatted(earlier.type(), Excerpt.of(name), base),
          fix);
    }
    names.put(added.type().raw(), name);
    if (Generated.sourceOf(added.type().raw()) != null) {
      byFormerName.put(added.type().raw().getSimpleName(), added);
    }
  }

  public final String nameOf(Case<W, R> subtype) {
    return requireNonNull(names.get(subtype.type().raw()));
  }

  /** Returns the case for a mark that was read at an offset. */
  protected final Case<W, R> find(@Nullable Object name, long offset) {
    Case<W, R> found = byName.get(name);
    found = found != null ? found : byFormerName.get(name);
    if (found == null) {
      throw unexpected(Excerpt.of(name), offset);
    }
    return found;
  }

  final DecodeException unexpected(String found, long offset) {
    String known = String.join(", ", byName.keySet());
    return new DecodeException(
        "Expected " + base + " (one of " + known + ") but found " + found, offset);
  }
}
