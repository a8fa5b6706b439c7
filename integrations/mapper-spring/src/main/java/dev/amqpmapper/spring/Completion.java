package dev.amqpmapper.spring;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.core.AmqpAcknowledgment.Status;
import org.springframework.amqp.utils.JavaUtils;
import org.springframework.amqp.utils.MonoHandler;

/**
 * Follows one call of a listener to its end, which is later than its return if it gives a future.
 *
 * <p>Spring gets a relay in place of that future. Completing the relay has Spring send the reply or
 * call the error handler, and usually settle the message. What it leaves undone is done here.
 */
final class Completion {
  private static final ThreadLocal<@Nullable Completion> CURRENT = new ThreadLocal<>();

  private record Pending(CompletionStage<?> future, CompletableFuture<@Nullable Object> relay) {}

  private final Settlement settlement;
  private final boolean acceptOnReturn;
  private @Nullable Pending pending;

  /** Whether the latest step gave a result. After a failure, only an error handler can. */
  private boolean hasResult;

  Completion(Settlement settlement, boolean acceptOnReturn) {
    this.settlement = settlement;
    this.acceptOnReturn = acceptOnReturn;
  }

  /** Calls the listener, and sees to it that the message is settled unless that throws. */
  void proceed(MethodInvocation invocation) throws Throwable {
    CURRENT.set(this);
    try {
      invocation.proceed();
    } finally {
      CURRENT.remove();
    }
    finish();
  }

  /** Notes what a listener or its error handler returned, and returns what Spring is to get. */
  @SuppressWarnings("FutureReturnValueIgnored") // Spring looks for a future among the objects.
  static @Nullable Object follow(@Nullable Object result) {
    Completion current = CURRENT.get();
    if (current == null || result == null) {
      return result;
    }
    current.hasResult = true;
    CompletionStage<?> future = asFuture(result);
    if (future == null) {
      return result;
    }
    current.pending = new Pending(future, new CompletableFuture<>());
    return current.pending.relay();
  }

  private static @Nullable CompletionStage<?> asFuture(Object result) {
    if (JavaUtils.MONO_PRESENT && MonoHandler.isMono(result)) {
      var future = new CompletableFuture<@Nullable Object>();
      MonoHandler.subscribe(
          result, future::complete, future::completeExceptionally, () -> future.complete(null));
      return future;
    }
    return result instanceof CompletionStage<?> stage ? stage : null;
  }

  private void finish() {
    Pending awaited = pending;
    pending = null;
    if (awaited != null) {
      awaited.future().whenComplete((value, failure) -> relay(awaited.relay(), value, failure));
    } else if (acceptOnReturn) {
      settlement.settle(Status.ACCEPT);
    }
  }

  private void relay(
      CompletableFuture<@Nullable Object> relay,
      @Nullable Object value,
      @Nullable Throwable failure) {
    if (failure != null && Verdict.on(failure).status() == Status.ACCEPT) {
      settlement.settle(Status.ACCEPT);
      return;
    }
    hasResult = false;
    // The listener of one message may be what completes the future of another.
    Completion outer = CURRENT.get();
    CURRENT.set(this);
    try {
      if (failure == null) {
        relay.complete(value);
      } else {
        relay.completeExceptionally(failure);
      }
    } finally {
      CURRENT.set(outer);
    }
    if (hasResult) {
      finish();
    }
  }
}
