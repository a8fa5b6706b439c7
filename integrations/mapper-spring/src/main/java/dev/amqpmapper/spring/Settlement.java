package dev.amqpmapper.spring;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.client.ProtonUtils;
import org.springframework.amqp.client.listener.AmqpMessageListenerContainer;
import org.springframework.amqp.core.AmqpAcknowledgment;
import org.springframework.util.ReflectionUtils;

/**
 * Settles one delivery once, whoever asks first. It stands in for both the acknowledgment and the
 * delivery, since a listener can use either. The client settles on a thread of its own, so the
 * delivery itself cannot tell whether that has been asked for.
 */
final class Settlement extends DeliveryProxy implements AmqpAcknowledgment {
  private final AmqpAcknowledgment container;
  private final boolean countFailures;
  private final AtomicBoolean settled = new AtomicBoolean();

  Settlement(Delivery delivery, AmqpAcknowledgment container, boolean countFailures) {
    super(delivery);
    this.container = container;
    this.countFailures = countFailures;
  }

  @Override
  public void acknowledge(Status status) {
    settle(status);
  }

  /** Settles the delivery, and returns true, unless it is settled already. */
  boolean settle(Status status) {
    if (settled.getAndSet(true)) {
      return false;
    }
    if (status != Status.REQUEUE || !countFailures) {
      container.acknowledge(status);
      return true;
    }
    try {
      original.modified(true, false);
    } catch (ClientException e) {
      throw ProtonUtils.toAmqpException(e);
    }
    tellContainer();
    return true;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
      throws Throwable {
    Object result = super.invoke(proxy, method, args);
    boolean settles =
        switch (method.getName()) {
          case "accept", "reject", "release", "modified", "settle" -> true;
          case "disposition" -> (Boolean) requireNonNull(args)[1];
          default -> false;
        };
    if (settles && !settled.getAndSet(true)) {
      tellContainer();
    }
    return result;
  }

  /**
   * Tells the container of a delivery that was settled past it, so that it asks the broker for
   * more, unless it is paused, and releases nothing. Its acknowledgment has no status for that, so
   * this uses the flag and the action that the acknowledgment holds. Failing those, a release has
   * the same effect: the client keeps the first outcome, though it logs a complaint.
   */
  private void tellContainer() {
    AtomicBoolean acknowledged = captured(AtomicBoolean.class);
    Runnable renewCredit = captured(Runnable.class);
    if (acknowledged != null && renewCredit != null) {
      acknowledged.set(true);
      renewCredit.run();
    } else {
      container.acknowledge(Status.REQUEUE);
    }
  }

  private <T> @Nullable T captured(Class<T> type) {
    Field field = ReflectionUtils.findField(container.getClass(), null, type);
    return container.getClass().getNestHost() == AmqpMessageListenerContainer.class
            && field != null
            && field.trySetAccessible()
        ? type.cast(ReflectionUtils.getField(field, container))
        : null;
  }
}
