package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The codecs of one mapper, by whatever key its format uses.
 *
 * <p>A thread works out a type, and all that it refers to, in a {@link Resolution} of its own, and
 * publishes the results only when the outermost is complete. So no thread sees half of a recursive
 * type, and none holds a lock while users' classes initialise. Racing threads just repeat some
 * work.
 *
 * @param <K> what is asked for
 * @param <V> a codec, with whatever else the format keeps beside it
 */
public final class CodecCache<K, V> {
  /**
   * Only a type that keeps wrapping its own argument, as in {@code Nest<List<T>>}, gets this large.
   */
  private static final int MAX_TYPE_SIZE = 64;

  private final Map<K, V> published = new ConcurrentHashMap<>();
  private final BiFunction<K, Resolution, V> creator;
  private final Function<Supplier<V>, V> forwarder;

  /**
   * Creates a cache.
   *
   * @param creator makes the value for a key, asking the resolution for those of its parts
   * @param forwarder makes a stand-in for a value that is still being made; see {@link #forward}
   */
  public CodecCache(BiFunction<K, Resolution, V> creator, Function<Supplier<V>, V> forwarder) {
    this.creator = creator;
    this.forwarder = forwarder;
  }

  /** Returns a codec that calls the one that {@code target} gives by then. */
  public static <W, R> Codec<W, R> forward(Supplier<? extends Codec<W, R>> target) {
    return new Forward<>(target);
  }

  /** A class, not two lambdas: each level of a recursive type would pay for their frames. */
  private record Forward<W, R>(Supplier<? extends Codec<W, R>> target) implements Codec<W, R> {
    @Override
    public void write(W out, Object value) {
      target.get().write(out, value);
    }

    @Override
    public @Nullable Object read(R in) {
      return target.get().read(in);
    }
  }

  /** Refuses a type whose fields lead to ever larger types. A creator calls this first. */
  public static void requireFinite(JavaType type) {
    if (type.size() > MAX_TYPE_SIZE) {
      throw new ModelException(
          type.raw().getSimpleName(),
          "its type arguments grow without end",
          "Have a recursive field pass its type variable on unchanged");
    }
  }

  public V get(K key) {
    V known = published.get(key);
    if (known != null) {
      return known;
    }
    var resolution = new Resolution();
    V value = resolution.get(key);
    resolution.finish();
    return value;
  }

  /** The values that one thread is making. */
  public final class Resolution {
    private final Map<K, Pending<V>> pending = new HashMap<>();
    private final List<K> order = new ArrayList<>();
    private final List<Runnable> checks = new ArrayList<>();
    private volatile boolean finished;

    private Resolution() {}

    /**
     * Returns the value for a key; if it is still being made, a stand-in that must not be used yet.
     */
    public V get(K key) {
      V known = finished ? CodecCache.this.get(key) : published.get(key);
      if (known != null) {
        return known;
      }
      Pending<V> started = pending.get(key);
      if (started != null) {
        return started.value != null ? started.value : forwarder.apply(started);
      }
      return create(key);
    }

    /** Makes the value for a field, and names the field in the error for any mistake beneath it. */
    public V forField(Property property, Supplier<V> maker) {
      int checksBefore = checks.size();
      V value = naming(property, maker);
      for (int i = checksBefore; i < checks.size(); i++) {
        Runnable check = checks.get(i);
        checks.set(
            i,
            () ->
                naming(
                    property,
                    () -> {
                      check.run();
                      return value;
                    }));
      }
      return value;
    }

    private V naming(Property property, Supplier<V> maker) {
      try {
        return maker.get();
      } catch (ModelException e) {
        throw e.path().isEmpty() ? e.inField(property.toString()) : e;
      }
    }

    /** Runs an action once every stand-in has its value, and before anything is published. */
    public void whenComplete(Runnable action) {
      checks.add(action);
    }

    private V create(K key) {
      int keysBefore = order.size();
      int checksBefore = checks.size();
      var made = new Pending<V>();
      pending.put(key, made);
      order.add(key);
      try {
        V value = creator.apply(key, this);
        made.value = value;
        return value;
      } finally {
        // A factory may catch the failure and go on, so nothing that leans on this key may stay.
        if (made.value == null) {
          List<K> failed = order.subList(keysBefore, order.size());
          failed.forEach(pending::remove);
          failed.clear();
          checks.subList(checksBefore, checks.size()).clear();
        }
      }
    }

    private void finish() {
      for (int i = 0; i < checks.size(); i++) {
        checks.get(i).run();
      }
      for (Map.Entry<K, Pending<V>> entry : pending.entrySet()) {
        published.putIfAbsent(entry.getKey(), entry.getValue().get());
      }
      finished = true;
    }
  }

  private static final class Pending<V> implements Supplier<V> {
    private @Nullable V value;

    @Override
    public V get() {
      if (value == null) {
        throw new IllegalStateException(
            "The codec of a recursive type was used before it was complete");
      }
      return value;
    }
  }
}
