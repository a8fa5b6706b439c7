package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The life of a {@link TokenWriter}: it borrows a writer, gives each top-level value to the stream
 * as soon as it is whole, and writes nothing more once a value has failed or it is closed.
 *
 * @param <X> the exception that the caller's version of Jackson throws
 */
public abstract sealed class TokenOutput<X extends Exception> permits TokenWriter {

  private final OutputStream target;
  private final Function<Exception, X> translation;
  private final WriterPool pool;
  private final WriterPool.Loan loan;
  final DistinctNames names;

  /** The writer, or null if {@link #prepare} has something to do first: one test on a hot path. */
  private @Nullable AmqpWriter ready;

  @Nullable PendingArray pending;
  private boolean failed;
  private boolean closed;

  TokenOutput(
      OutputStream target, Function<Exception, X> translation, WriterPool pool, Limits limits) {
    this.target = requireNonNull(target, "out");
    this.translation = translation;
    this.pool = pool;
    this.loan = pool.borrow(limits);
    this.names = loan.names;
    this.ready = loan.writer;
  }

  /** Returns the stream that is written to. */
  public final OutputStream target() {
    return target;
  }

  /** Returns how many bytes of an unfinished value are held. */
  public final int buffered() {
    return closed ? 0 : loan.writer.size();
  }

  /** Returns whether a value could not be written. */
  public final boolean hasFailed() {
    return failed;
  }

  /**
   * Gives the writer back, then closes or flushes the stream. An unfinished value has no encoding,
   * so it is an error unless one was reported already.
   */
  public final void close(boolean closeTarget, boolean flushTarget) throws X {
    if (closed) {
      return;
    }
    boolean unfinished = !failed && (pending != null || loan.writer.depth() != 0);
    closed = true;
    stop();
    pool.giveBack(loan);
    try {
      if (closeTarget) {
        target.close();
      } else if (flushTarget) {
        target.flush();
      }
    } catch (IOException e) {
      throw translation.apply(e);
    }
    if (unfinished) {
      throw fail(new EncodeException("Closed inside an array or object, so it was not written"));
    }
  }

  /** Returns the writer, for the next part of a value. */
  final AmqpWriter out() {
    AmqpWriter writer = ready;
    return writer != null ? writer : prepare();
  }

  private AmqpWriter prepare() {
    PendingArray array = pending;
    if (array == null) {
      throw new EncodeException(
          closed ? "The generator is closed" : "The generator cannot go on after an error");
    }
    array.beginAsList(resume());
    return loan.writer;
  }

  final void hold(PendingArray array) {
    ready = null;
    pending = array;
  }

  final AmqpWriter resume() {
    pending = null;
    ready = loan.writer;
    return loan.writer;
  }

  /** Notes the end of a value, which may be a top-level one. */
  final void ended(AmqpWriter writer) throws X {
    if (writer.depth() == 0) {
      deliver(writer);
    }
  }

  private void deliver(AmqpWriter writer) throws X {
    try {
      writer.writeTo(target);
    } catch (IOException e) {
      throw fail(e);
    }
    loan.reset();
  }

  /** Gives up the current value, and returns the exception to throw. */
  final X fail(Exception cause) {
    failed = true;
    stop();
    return translation.apply(cause);
  }

  private void stop() {
    ready = null;
    pending = null;
  }
}
