package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the codecs of collections, arrays, maps and optionals, for any format.
 *
 * <p>The JIT profiles a loop per class, so one shared list codec would see every element type in
 * the program and inline none. Each loop therefore gets a hidden copy of its class, whose final
 * fields the JIT also trusts. A class that is copied must not use lambdas or name itself in a
 * signature.
 */
public final class Loops<W, R> {
  private static final Map<Class<?>, byte[]> TEMPLATES = new ConcurrentHashMap<>();

  private final Wire<W, R> wire;
  private final Access access;

  public Loops(Wire<W, R> wire, Access access) {
    this.wire = wire;
    this.access = access;
  }

  /** Returns the codec of a collection or array, given the codec of its elements. */
  public Codec<W, R> sequence(JavaType type, Container<W, R> container, Codec<W, R> element) {
    JavaType elementType = type.element();
    if (elementType.raw().isPrimitive() && element instanceof Unboxed<W, R> unboxed) {
      return copy(PrimitiveArrayLoop.class, wire, container, unboxed);
    }
    Codec<W, R> loop =
        copy(
            CollectionLoop.class,
            wire,
            container,
            element.encoder(),
            element.decoder(),
            Optionals.absent(JavaType.of(elementType.boxed())),
            Containers.collections(type, access),
            type.is(Set.class) ? FloodGuard.supplier(type, elementType) : null);
    if (type.raw().isArray()) {
      Class<?> component = elementType.raw();
      return Codec.of(
          (W out, Object array) -> loop.write(out, Containers.asList(array)),
          in -> Containers.toArray((Collection<?>) requireNonNull(loop.read(in)), component));
    }
    if (type.raw() == Iterable.class) {
      return Codec.of(
          (W out, Iterable<?> items) -> loop.write(out, Containers.asCollection(items)), loop);
    }
    return loop;
  }

  /** Returns the codec of a map, given the codecs of its keys and values. */
  public Codec<W, R> map(
      JavaType type, Container<W, R> container, Codec<W, R> key, Codec<W, R> value) {
    return copy(
        MapLoop.class,
        wire,
        container,
        key,
        value,
        Optionals.absent(type.key()),
        Optionals.absent(type.value()),
        Containers.maps(type, access),
        FloodGuard.supplier(type, type.key()));
  }

  /** Returns the codec of an optional that is not a field, given the codec of its content. */
  public Codec<W, R> optional(JavaType type, Codec<W, R> content) {
    Optionals kind = requireNonNull(Optionals.of(type));
    Optionals.requireOneLevel(type);
    return Codec.of(
        (W out, Object optional) -> {
          Object value = Optionals.unwrap(optional);
          if (value == null) {
            wire.writeNull(out);
          } else {
            content.write(out, value);
          }
        },
        in -> kind.wrap(content.read(in)));
  }

  @SuppressWarnings("unchecked")
  private Codec<W, R> copy(Class<?> template, @Nullable Object... arguments) {
    try {
      byte[] bytes = TEMPLATES.computeIfAbsent(template, Loops::classFileOf);
      // Without its class file, as under some loaders, the shared class does the same job more
      // slowly.
      Class<?> copy =
          bytes.length == 0
              ? template
              : MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
      return (Codec<W, R>) copy.getDeclaredConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot copy " + template.getName(), e);
    }
  }

  private static byte[] classFileOf(Class<?> template) {
    try (InputStream in = template.getResourceAsStream(template.getSimpleName() + ".class")) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
