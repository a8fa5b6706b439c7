package dev.amqpmapper.spring;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.concurrent.CompletableFuture;
import org.apache.qpid.protonj2.client.Delivery;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.client.listener.AmqpListenerErrorHandler;
import org.springframework.amqp.client.listener.AmqpMessagingListenerAdapter;
import org.springframework.amqp.listener.ListenerExecutionFailedException;
import org.springframework.amqp.listener.adapter.HandlerAdapter;
import org.springframework.amqp.listener.adapter.InvocationResult;
import org.springframework.messaging.Message;
import org.springframework.messaging.handler.invocation.InvocableHandlerMethod;

/**
 * Has what an {@code @AmqpListener} and its error handler return pass through {@link Completion}.
 *
 * <p>Spring's adapter waits for a future if the returned object is one, but tells an advice only
 * whether the method is declared to return one. It has no hook in between, so this wraps two of its
 * private fields.
 */
final class ListenerResults {
  private ListenerResults() {}

  /** Wraps what is not wrapped yet. Every thread calls this before it uses the adapter. */
  static void watch(AmqpMessagingListenerAdapter adapter) throws ReflectiveOperationException {
    synchronized (adapter) {
      if (field("errorHandler").get(adapter) instanceof AmqpListenerErrorHandler errorHandler
          && !(errorHandler instanceof WatchedErrorHandler)) {
        adapter.setErrorHandler(new WatchedErrorHandler(errorHandler));
      }
      Field field = field("handlerAdapter");
      if (field.get(adapter) instanceof HandlerAdapter handler
          && !(handler instanceof WatchedMethod)) {
        Method method = handler.getMethod();
        if (method != null && (handler.isAsyncReplies() || canHoldFuture(method.getReturnType()))) {
          field.set(adapter, new WatchedMethod(handler, method));
        }
      }
    }
  }

  private static boolean canHoldFuture(Class<?> type) {
    return type == Object.class || type.isInterface();
  }

  private static Field field(String name) throws NoSuchFieldException {
    Field field = AmqpMessagingListenerAdapter.class.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static final class WatchedMethod extends HandlerAdapter {
    private final HandlerAdapter handler;

    WatchedMethod(HandlerAdapter handler, Method method) {
      super(new InvocableHandlerMethod(handler.getBean(), method));
      this.handler = handler;
    }

    @Override
    public InvocationResult invoke(Message<?> message, @Nullable Object... provided)
        throws Exception {
      InvocationResult result = handler.invoke(message, provided);
      Object value = Completion.follow(result.getReturnValue());
      Type type = result.getReturnType();
      // Spring fails on a future whose declared type has no type argument.
      boolean isRawFuture =
          value instanceof CompletableFuture && !(type instanceof ParameterizedType);
      return new InvocationResult(
          value,
          result.getSendTo(),
          isRawFuture ? null : type,
          result.getBean(),
          result.getMethod());
    }
  }

  private record WatchedErrorHandler(AmqpListenerErrorHandler handler)
      implements AmqpListenerErrorHandler {
    @Override
    public @Nullable Object handleError(
        Delivery delivery, @Nullable Message<?> message, ListenerExecutionFailedException failure)
        throws Exception {
      return Completion.follow(handler.handleError(delivery, message, failure));
    }
  }
}
