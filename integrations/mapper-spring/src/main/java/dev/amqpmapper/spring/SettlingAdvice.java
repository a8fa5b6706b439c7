package dev.amqpmapper.spring;

import dev.amqpmapper.AmqpMapper;
import java.util.concurrent.atomic.AtomicBoolean;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.qpid.protonj2.client.Delivery;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.AmqpRejectAndDontRequeueException;
import org.springframework.amqp.ImmediateAcknowledgeAmqpException;
import org.springframework.amqp.client.config.AmqpMessageListenerContainerFactory;
import org.springframework.amqp.client.listener.AmqpMessagingListenerAdapter;
import org.springframework.amqp.core.AmqpAcknowledgment;
import org.springframework.amqp.core.AmqpAcknowledgment.Status;
import org.springframework.amqp.core.MessageListener;
import org.springframework.core.log.LogAccessor;

/**
 * Makes an {@code @AmqpListener} of spring-amqp-client reject a bad message and go on to the next.
 * By itself, Spring either loses such a message or has it delivered for ever.
 *
 * <p>{@link #install} sets it up. It then settles each delivery that the listener has not settled:
 *
 * <ul>
 *   <li>When the listener returns, or throws {@link ImmediateAcknowledgeAmqpException}, the message
 *       is accepted.
 *   <li>When the message cannot be converted, or the listener throws {@link
 *       AmqpRejectAndDontRequeueException}, it is rejected, which sends it to the broker's
 *       dead-letter queue, and a warning is logged.
 *   <li>On any other exception the message goes back to its queue, and the exception on to the
 *       container's error handler.
 *   <li>When the listener returns a {@code CompletionStage} or a {@code Mono}, whatever it is
 *       declared to return, the message is settled when that completes.
 * </ul>
 *
 * <p>It is thread-safe once it is configured.
 */
public final class SettlingAdvice implements MethodInterceptor {
  private static final LogAccessor LOG = new LogAccessor(SettlingAdvice.class);

  private final AtomicBoolean warnedOfAutoAccept = new AtomicBoolean();
  private final AtomicBoolean warnedOfFutures = new AtomicBoolean();
  private boolean acceptOnReturn = true;
  private boolean countFailedDeliveries;

  /**
   * Creates an advice for a set-up of your own. Put it first in the advice chain of a container
   * whose {@code autoAccept} is false, and which has an error handler.
   */
  public SettlingAdvice() {}

  /**
   * Sets up a factory so that its annotated listeners lose no message and take any kind of body.
   *
   * <p>This turns {@code autoAccept} off. It replaces the advice chain with a new advice that
   * {@linkplain #setCountFailedDeliveries counts failed deliveries} and a {@link DataBodyAdvice},
   * and the error handler with one that logs. Make any changes of your own afterwards.
   *
   * @param mapper has the limits and strictness with which to find the body of a message
   * @return the new advice
   */
  public static SettlingAdvice install(
      AmqpMessageListenerContainerFactory factory, AmqpMapper mapper) {
    var advice = new SettlingAdvice();
    advice.setCountFailedDeliveries(true);
    factory.setAdviceChain(advice, new DataBodyAdvice(mapper));
    factory.setAutoAccept(false);
    // With no error handler, Spring stops the consumer.
    factory.setErrorHandler(failure -> LOG.error(failure, "A listener failed"));
    return advice;
  }

  /**
   * Sets whether to accept a message when its listener returns; by default, yes. Turn it off for
   * listeners that acknowledge later.
   */
  public void setAcceptOnReturn(boolean acceptOnReturn) {
    this.acceptOnReturn = acceptOnReturn;
  }

  /**
   * Sets whether a message that goes back to its queue counts as a failed delivery, so that the
   * broker's retry limit and dead-letter queue apply. It is then settled as {@code modified(true,
   * false)}. By default it is released, which brokers may repeat at once and for ever.
   */
  public void setCountFailedDeliveries(boolean countFailedDeliveries) {
    this.countFailedDeliveries = countFailedDeliveries;
  }

  /** Proceeds, and settles the delivery among the arguments by the outcome. */
  @Override
  public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
    @Nullable Object[] arguments = invocation.getArguments();
    if (arguments.length != 2 || !(arguments[0] instanceof Delivery delivery)) {
      return invocation.proceed();
    }
    if (!(arguments[1] instanceof AmqpAcknowledgment acknowledgment)) {
      if (!warnedOfAutoAccept.getAndSet(true)) {
        LOG.warn(
            "Bad messages cannot be rejected and will be lost: set autoAccept to false on the container");
      }
      return invocation.proceed();
    }
    var settlement = new Settlement(delivery, acknowledgment, countFailedDeliveries);
    arguments[0] = settlement.standIn;
    arguments[1] = settlement;
    boolean endIsSeen = watch(invocation.getThis());
    try {
      new Completion(settlement, acceptOnReturn && endIsSeen).proceed(invocation);
    } catch (Exception e) {
      settleFailure(settlement, e);
    }
    return null;
  }

  private static void settleFailure(Settlement settlement, Exception failure) throws Exception {
    Verdict verdict = Verdict.on(failure);
    boolean wasOpen;
    try {
      wasOpen = settlement.settle(verdict.status());
    } catch (RuntimeException e) {
      failure.addSuppressed(e);
      throw failure;
    }
    if (verdict.status() == Status.REQUEUE) {
      throw failure;
    }
    if (verdict.status() == Status.REJECT) {
      String address = settlement.original.receiver().address();
      String event =
          wasOpen
              ? "Rejected a message from " + address
              : "A listener on " + address + " failed after it had settled its message";
      LOG.warn(event + ": " + verdict.reason().getMessage());
    }
    LOG.debug(failure, "The failure in full");
  }

  /** Returns whether a {@link Completion} will learn of any future that a listener returns. */
  private boolean watch(@Nullable Object listener) {
    if (listener instanceof AmqpMessagingListenerAdapter adapter) {
      try {
        ListenerResults.watch(adapter);
        return true;
      } catch (ReflectiveOperationException | RuntimeException e) {
        if (!warnedOfFutures.getAndSet(true)) {
          LOG.warn(
              e,
              "Cannot see what listeners return. One that returns a future must be declared to"
                  + " return CompletableFuture or Mono, or its messages can be lost");
        }
      }
    }
    return !(listener instanceof MessageListener declared && declared.isAsyncReplies());
  }
}
