package dev.amqpmapper.testing;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;

/** Counts the calls of one method of an interface, on their way to a real object. */
public final class CountingProxy<T> {
  private final T proxy;
  private int calls;

  @SuppressWarnings("unchecked")
  public CountingProxy(Class<? super T> type, T target, String counted) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          calls += method.getName().equals(counted) ? 1 : 0;
          try {
            return method.invoke(target, arguments);
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        };
    proxy = (T) Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  public T proxy() {
    return proxy;
  }

  /** Returns how many calls an action makes. */
  public int during(Runnable action) {
    calls = 0;
    action.run();
    return calls;
  }
}
