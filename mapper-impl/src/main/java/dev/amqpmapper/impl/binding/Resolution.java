package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The codecs that one thread is making: that of a type, and of all that it refers to.
 *
 * <p>They are published only when the outermost is complete. So no thread sees half of a recursive
 * type, and none holds a lock while users' classes initialise. Racing threads repeat some work.
 */
final class Resolution<W, R> {
  private final Bindings<W, R> bindings;
  private final Binder<W, R> binder;
  private final Map<Request, Pending<W, R>> pending = new HashMap<>();
  private final List<Request> order = new ArrayList<>();
  private final List<Runnable> checks = new ArrayList<>();
  private volatile boolean finished;

  Resolution(Bindings<W, R> bindings) {
    this.bindings = bindings;
    this.binder = new Binder<>(bindings, this);
  }

  /** Makes and publishes the codec of the outermost type. */
  Codec<W, R> resolve(Request request) {
    Codec<W, R> codec = get(request);
    for (int i = 0; i < checks.size(); i++) {
      checks.get(i).run();
    }
    for (Map.Entry<Request, Pending<W, R>> entry : pending.entrySet()) {
      bindings.published.putIfAbsent(entry.getKey(), entry.getValue().target());
    }
    finished = true;
    return codec;
  }

  /** Returns a codec; if it is still being made, a stand-in that must not be used yet. */
  Codec<W, R> get(Request request) {
    Codec<W, R> known = finished ? bindings.get(request) : bindings.published.get(request);
    if (known != null) {
      return known;
    }
    Pending<W, R> started = pending.get(request);
    if (started == null) {
      return create(request);
    }
    return started.codec != null ? started.codec : started;
  }

  private Codec<W, R> create(Request request) {
    int requestsBefore = order.size();
    int checksBefore = checks.size();
    var made = new Pending<W, R>(request.type());
    pending.put(request, made);
    order.add(request);
    try {
      made.codec = binder.create(request);
      return made.codec;
    } finally {
      // A factory may catch the failure and go on, so nothing that leans on this request may stay.
      if (made.codec == null) {
        List<Request> failed = order.subList(requestsBefore, order.size());
        failed.forEach(pending::remove);
        failed.clear();
        checks.subList(checksBefore, checks.size()).clear();
      }
    }
  }

  /** Runs an action once every stand-in has its codec, and before anything is published. */
  void whenComplete(Runnable action) {
    checks.add(action);
  }

  /** Makes the codec for a field, and names the field in the error for any mistake beneath it. */
  Codec<W, R> inField(Property property, Supplier<Codec<W, R>> maker) {
    int checksBefore = checks.size();
    Codec<W, R> codec;
    try {
      codec = maker.get();
    } catch (ModelException e) {
      throw named(e, property);
    }
    for (int i = checksBefore; i < checks.size(); i++) {
      Runnable check = checks.get(i);
      checks.set(i, () -> runFor(property, check));
    }
    return codec;
  }

  private static void runFor(Property property, Runnable check) {
    try {
      check.run();
    } catch (ModelException e) {
      throw named(e, property);
    }
  }

  private static MapperException named(ModelException mistake, Property property) {
    return mistake.path().isEmpty() ? mistake.inField(property.toString()) : mistake;
  }

  /** A codec that is being made, and the stand-in through which its own fields reach it. */
  static final class Pending<W, R> implements Codec<W, R> {
    private final JavaType type;
    private @Nullable Codec<W, R> codec;

    private Pending(JavaType type) {
      this.type = type;
    }

    JavaType type() {
      return type;
    }

    private Codec<W, R> target() {
      if (codec == null) {
        throw new IllegalStateException(
            "The codec of a recursive type was used before it was complete");
      }
      return codec;
    }

    @Override
    public Object shape() {
      return codec == null ? UNFINISHED : codec.shape();
    }

    @Override
    public Codec<W, R> usual() {
      return codec == null ? this : codec.usual();
    }

    @Override
    public void write(W out, Object value) {
      target().write(out, value);
    }

    @Override
    public @Nullable Object read(R in) {
      return target().read(in);
    }
  }
}
