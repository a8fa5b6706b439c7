package dev.amqpmapper.spring;

import java.util.concurrent.atomic.AtomicBoolean;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.qpid.protonj2.client.Delivery;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.AmqpRejectAndDontRequeueException;
import org.springframework.amqp.core.AmqpAcknowledgment;
import org.springframework.amqp.core.AmqpAcknowledgment.Status;
import org.springframework.amqp.core.MessageListener;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.core.log.LogAccessor;
import org.springframework.messaging.handler.invocation.MethodArgumentResolutionException;

/**
 * Makes an {@code @AmqpListener} of spring-amqp-client reject a bad message and go on to the next.
 * By itself, Spring either loses such a message or has it delivered for ever.
 *
 * <p>Put it first in the advice chain of a container whose {@code autoAccept} is false. It then
 * settles each delivery that the listener has not settled through its {@link AmqpAcknowledgment}:
 *
 * <ul>
 *   <li>When the listener returns, the message is accepted. An asynchronous one is left to Spring.
 *   <li>When the message cannot be converted, or the listener throws {@link
 *       AmqpRejectAndDontRequeueException}, it is rejected, which sends it to the broker's
 *       dead-letter queue, and a warning is logged.
 *   <li>Any other exception goes on to the container, which releases the message.
 * </ul>
 *
 * <p>It is thread-safe once it is configured.
 */
public final class SettlingAdvice implements MethodInterceptor {
  private static final LogAccessor LOG = new LogAccessor(SettlingAdvice.class);

  /** Bounds the walk along a chain of causes, which can be a circle. */
  private static final int MAX_CAUSES = 32;

  private final AtomicBoolean warned = new AtomicBoolean();
  private boolean acceptOnReturn = true;

  /** Creates an advice that both accepts and rejects. */
  public SettlingAdvice() {}

  /**
   * Sets whether to accept a message when its listener returns; by default, yes. Turn it off for
   * listeners that acknowledge later.
   */
  public void setAcceptOnReturn(boolean acceptOnReturn) {
    this.acceptOnReturn = acceptOnReturn;
  }

  /** Proceeds, and settles the delivery among the arguments by the outcome. */
  @Override
  public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
    @Nullable Object[] arguments = invocation.getArguments();
    if (arguments.length != 2 || !(arguments[0] instanceof Delivery delivery)) {
      return invocation.proceed();
    }
    if (!(arguments[1] instanceof AmqpAcknowledgment acknowledgment)) {
      if (!warned.getAndSet(true)) {
        LOG.warn(
            "Bad messages cannot be rejected and will be lost: set autoAccept to false on the container");
      }
      return invocation.proceed();
    }
    AmqpAcknowledgment once = onlyOnce(acknowledgment);
    arguments[1] = once;
    try {
      invocation.proceed();
    } catch (Exception e) {
      Throwable reason = reasonToReject(e);
      if (reason == null) {
        throw e;
      }
      once.acknowledge(Status.REJECT);
      LOG.warn(
          "Rejected a message from " + delivery.receiver().address() + ": " + reason.getMessage());
      LOG.debug(e, "The failure in full");
      return null;
    }
    if (acceptOnReturn
        && !(invocation.getThis() instanceof MessageListener listener
            && listener.isAsyncReplies())) {
      once.acknowledge(Status.ACCEPT);
    }
    return null;
  }

  /**
   * A delivery is settled on another thread, so it cannot itself tell whether that has been asked
   * for.
   */
  private static AmqpAcknowledgment onlyOnce(AmqpAcknowledgment acknowledgment) {
    var settled = new AtomicBoolean();
    return status -> {
      if (!settled.getAndSet(true)) {
        acknowledgment.acknowledge(status);
      }
    };
  }

  private static @Nullable Throwable reasonToReject(Throwable failure) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
      if (cause instanceof MessageConversionException
          || cause instanceof org.springframework.messaging.converter.MessageConversionException
          || cause instanceof MethodArgumentResolutionException
          || cause instanceof AmqpRejectAndDontRequeueException) {
        return cause;
      }
    }
    return null;
  }
}
