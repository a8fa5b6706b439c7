package dev.amqpmapper.spring;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.qpid.protonj2.client.Delivery;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.support.converter.MessageConversionException;

/**
 * Lets an {@code @AmqpListener} of spring-amqp-client receive any body. By itself, Spring throws on
 * an amqp-value or amqp-sequence before a converter runs, and drops all data sections but the
 * first.
 *
 * <p>In a container's advice chain, this swaps the {@link Delivery} for one whose message has the
 * same sections and a single data body, as {@link MessageMapper#readAsData} makes it. That message
 * is read-only, like one from {@link ProtonJ2Adapter#write}. A malformed message, or one in a
 * message format other than the standard one, is a {@link MessageConversionException}, so put this
 * after a {@link SettlingAdvice}, as {@link SettlingAdvice#install} does. It is immutable and
 * thread-safe.
 */
public final class DataBodyAdvice implements MethodInterceptor {
  private final ProtonJ2Adapter proton;

  /** Creates an advice that reads with the limits and strictness of this mapper. */
  public DataBodyAdvice(AmqpMapper mapper) {
    this.proton = ProtonJ2Adapter.create(mapper);
  }

  /** Swaps the delivery among the arguments, if there is one, and proceeds. */
  @Override
  public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
    @Nullable Object[] arguments = invocation.getArguments();
    if (arguments.length == 0 || !(arguments[0] instanceof Delivery delivery)) {
      return invocation.proceed();
    }
    var data = new DataDelivery(delivery, proton);
    arguments[0] = data.standIn;
    ReceivedBody.CAME_AS_VALUE.set(data::cameAsValue);
    try {
      return invocation.proceed();
    } finally {
      ReceivedBody.CAME_AS_VALUE.remove();
    }
  }
}
