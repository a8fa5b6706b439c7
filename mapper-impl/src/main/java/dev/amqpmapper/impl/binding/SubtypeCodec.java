package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Proxies;
import dev.amqpmapper.impl.model.Subtypes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The codec of a type with several known subtypes. It writes by class. A format says how a subtype
 * is marked on the wire, which only ever picks among these and never names a class to load.
 */
public abstract class SubtypeCodec<W, R> implements Codec<W, R> {
  /** One subtype. */
  public record Case<W, R>(JavaType type, Codec<W, R> codec) {}

  protected final JavaType base;
  private final Map<Class<?>, Case<W, R>> byClass = new LinkedHashMap<>();

  protected SubtypeCodec(JavaType base) {
    this.base = base;
  }

  /**
   * Binds the subtypes, and returns this. They are bound last of all, so that one with a field of
   * the base type finds that complete.
   */
  public final Codec<W, R> bind(Binder<W, R> binder, List<JavaType> types) {
    binder.whenComplete(
        () -> {
          for (JavaType type : types) {
            var added = new Case<>(type, binder.bind(Request.of(type).exactly()));
            mark(added);
            byClass.put(type.raw(), added);
          }
        });
    return this;
  }

  /** Notes what marks a subtype, or throws {@link ModelException} if nothing tells it apart. */
  protected abstract void mark(Case<W, R> added);

  public final List<Case<W, R>> cases() {
    return List.copyOf(byClass.values());
  }

  /** Returns the case of an object that is about to be written. */
  protected final Case<W, R> caseOf(Object value) {
    Case<W, R> exact = byClass.get(value.getClass());
    if (exact != null) {
      return exact;
    }
    Class<?> actual = Proxies.targetOf(value).getClass();
    // Upwards, for an enum constant with a body or a proxy. A codec refuses added fields.
    for (Class<?> type = actual; type != null && !excludes(type); type = type.getSuperclass()) {
      Case<W, R> found = byClass.get(type);
      if (found != null) {
        return found;
      }
    }
    throw unknown(JavaType.of(Subtypes.mappedClassOf(actual)));
  }

  /** Returns whether a class is known, and known not to belong here. */
  protected boolean excludes(Class<?> type) {
    return false;
  }

  protected EncodeException unknown(JavaType actual) {
    return new EncodeException(
        actual
            + " is not a known subtype of "
            + base
            + "; register it, or list it in @AmqpSubtypes");
  }
}
