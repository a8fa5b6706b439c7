package dev.amqpmapper.spring;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.apache.qpid.protonj2.client.Delivery;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a delivery and passes every call on, except what a subclass overrides. It is a
 * proxy so that it also passes on the methods that later versions of the client add.
 */
abstract class DeliveryProxy implements InvocationHandler {
  final Delivery original;
  final Delivery standIn;

  DeliveryProxy(Delivery original) {
    this.original = original;
    this.standIn =
        (Delivery)
            Proxy.newProxyInstance(
                Delivery.class.getClassLoader(), new Class<?>[] {Delivery.class}, this);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
      throws Throwable {
    if (method.getName().equals("equals")) {
      return proxy == requireNonNull(args)[0];
    }
    try {
      Object result = method.invoke(original, args);
      return result instanceof Delivery ? proxy : result;
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
