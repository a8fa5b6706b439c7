package dev.amqpmapper.internal.bytes;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A few writers that a mapper's threads take turns with, so that a write allocates only its result.
 * A thread-local would keep a buffer for each virtual thread, and hand out the same writer twice
 * when a codec calls its mapper. Here a thread that finds its writers busy just makes a new one.
 *
 * <p>Taking a turn is an atomic operation, which is a fifth of the time of a small write. So a
 * thread that comes back many times in a row gets a writer of its own, until another does the same.
 */
public final class WriterPool<W> {
  private static final int SIZE =
      Integer.highestOneBit(Math.min(64, 4 * Runtime.getRuntime().availableProcessors()));

  private static final int TURNS_TO_OWN = 100;

  /** A writer, and what says who may use it. */
  public static final class Lease<W> {
    public final W writer;

    /** The one thread that may use it, or null if any may that sets it busy atomically. */
    private final @Nullable WeakReference<Thread> owner;

    private boolean busy;
    private long lastUser;
    private int turns;

    private Lease(W writer, @Nullable WeakReference<Thread> owner) {
      this.writer = writer;
      this.owner = owner;
    }

    public void release() {
      BUSY.setRelease(this, false);
    }
  }

  private static final VarHandle BUSY = busyFlag();

  // Threads race to fill these. A lease that is replaced stays sound for whoever is using it.
  private final @Nullable Lease<W>[] owned = leases();
  private final @Nullable Lease<W>[] shared = leases();

  private final Supplier<W> writers;

  public WriterPool(Supplier<W> writers) {
    this.writers = writers;
  }

  @SuppressWarnings("deprecation") // Its successor, threadId, came after Java 17.
  public Lease<W> acquire() {
    Thread thread = Thread.currentThread();
    Lease<W> own = owned[(int) thread.getId() & (SIZE - 1)];
    if (own != null && requireNonNull(own.owner).refersTo(thread) && !own.busy) {
      own.busy = true;
      return own;
    }
    return takeTurn(thread, thread.getId());
  }

  private Lease<W> takeTurn(Thread thread, long id) {
    int place = (int) id & (SIZE - 1);
    Lease<W> lease = claim(place);
    lease = lease != null ? lease : claim(place ^ SIZE / 2);
    if (lease == null) {
      return new Lease<>(writers.get(), null);
    }
    lease.turns = lease.lastUser == id ? lease.turns + 1 : 0;
    lease.lastUser = id;
    Lease<W> current = owned[place];
    if (lease.turns >= TURNS_TO_OWN
        && (current == null || !requireNonNull(current.owner).refersTo(thread))) {
      lease.turns = 0;
      owned[place] = new Lease<>(writers.get(), new WeakReference<>(thread));
    }
    return lease;
  }

  private @Nullable Lease<W> claim(int place) {
    Lease<W> lease = shared[place];
    if (lease == null) {
      lease = new Lease<>(writers.get(), null);
      shared[place] = lease;
    }
    return BUSY.compareAndSet(lease, false, true) ? lease : null;
  }

  @SuppressWarnings("unchecked")
  private static <W> Lease<W>[] leases() {
    return (Lease<W>[]) new Lease<?>[SIZE];
  }

  private static VarHandle busyFlag() {
    try {
      return MethodHandles.lookup().findVarHandle(Lease.class, "busy", boolean.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("busy", e);
    }
  }
}
