package dev.amqpmapper.jackson.common;

import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few writers between documents. A size comes before the content in AMQP, so a writer holds
 * a whole value, and growing its buffer anew would cost as much as filling it. The references are
 * soft because the buffers can be large.
 */
final class WriterPool {
  private static final int SLOTS = 16;
  private static final int MAX_KEPT_BYTES = 4 * 1024 * 1024;

  /** What one generator borrows. */
  static final class Loan {
    final AmqpWriter writer;
    final DistinctNames names = new DistinctNames();
    private final Limits limits;
    private final SoftReference<Loan> reference = new SoftReference<>(this);

    private Loan(Limits limits) {
      this.limits = limits;
      this.writer = new AmqpWriter(limits);
    }

    void reset() {
      writer.reset(MAX_KEPT_BYTES);
      names.clear();
    }
  }

  private final AtomicReferenceArray<@Nullable SoftReference<Loan>> slots =
      new AtomicReferenceArray<>(SLOTS);

  Loan borrow(Limits limits) {
    SoftReference<Loan> reference = slots.getAndSet(slot(), null);
    Loan loan = reference == null ? null : reference.get();
    return loan != null && loan.limits.equals(limits) ? loan : new Loan(limits);
  }

  void giveBack(Loan loan) {
    loan.reset();
    slots.setRelease(slot(), loan.reference);
  }

  private static int slot() {
    return (int) Thread.currentThread().getId() & (SLOTS - 1);
  }
}
