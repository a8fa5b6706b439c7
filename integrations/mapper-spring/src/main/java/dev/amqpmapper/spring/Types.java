package dev.amqpmapper.spring;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.TypeRef;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** Finds the Java type of a body in what Spring passes to a converter. */
final class Types {
  // By name, since spring-messaging need not be there.
  private static final Set<String> WRAPPERS =
      Set.of("java.util.Optional", "org.springframework.messaging.Message");
  private static final String HEADER = "org.springframework.messaging.handler.annotation.Header";
  private static final String HEADERS = HEADER + "s";

  /** What Spring gives a listener whatever the body holds. */
  private static final Set<String> PROVIDED =
      Set.of(
          "org.springframework.amqp.core.Message",
          "org.springframework.amqp.core.MessageProperties",
          "org.springframework.amqp.core.AmqpAcknowledgment",
          "org.springframework.messaging.MessageHeaders",
          "org.apache.qpid.protonj2.client.Delivery",
          "com.rabbitmq.client.Channel",
          "com.rabbitmq.client.amqp.Message",
          "com.rabbitmq.client.amqp.Consumer$Context",
          "kotlin.coroutines.Continuation");

  private static final TypeRef<Object> BY_CLASS = new TypeRef<>() {};

  private Types() {}

  /** Returns the type that a conversion hint names, or null if it names none. */
  static @Nullable Type ofHint(@Nullable Object hint) {
    if (hint instanceof ParameterizedTypeReference<?> reference) {
      return reference.getType();
    }
    if (hint instanceof TypeRef<?> reference) {
      return reference.type();
    }
    if (hint instanceof MethodParameter parameter) {
      return payloadOf(
          GenericTypeResolver.resolveType(
              parameter.getGenericParameterType(), parameter.getContainingClass()));
    }
    return hint instanceof Type type ? type : null;
  }

  private static Type payloadOf(Type type) {
    if (type instanceof ParameterizedType generic && isWrapper(generic.getRawType())) {
      return payloadOf(generic.getActualTypeArguments()[0]);
    }
    return isWrapper(type) ? Object.class : type;
  }

  /** Spring also lets a handler take a class of message, such as {@code GenericMessage<T>}. */
  private static boolean isWrapper(Type type) {
    return WRAPPERS.contains(type.getTypeName())
        || (type instanceof Class<?> raw
            && raw.getTypeParameters().length == 1
            && ClassUtils.getAllInterfacesForClassAsSet(raw).stream()
                .map(Class::getName)
                .anyMatch(WRAPPERS::contains));
  }

  /** Returns whether a listener has an {@code Optional} parameter that is not for a header. */
  static boolean hasOptionalPayload(@Nullable Method listener) {
    return listener != null
        && Stream.of(listener.getParameters())
            .filter(parameter -> parameter.getType() == Optional.class)
            .anyMatch(parameter -> !isForHeaders(parameter));
  }

  /** Returns whether a listener is known, and has no parameter for the converted body. */
  static boolean takesNoPayload(@Nullable Method listener) {
    return listener != null
        && Stream.of(listener.getParameters())
            .allMatch(
                parameter ->
                    PROVIDED.contains(parameter.getType().getName()) || isForHeaders(parameter));
  }

  private static boolean isForHeaders(Parameter parameter) {
    MergedAnnotations annotations = MergedAnnotations.from(parameter);
    return annotations.isPresent(HEADER) || annotations.isPresent(HEADERS);
  }

  /**
   * Returns the declared type where it adds type arguments to the value's class. What Spring
   * declares can also be a wrapper that it has taken off, or a supertype that says less than the
   * class.
   */
  @SuppressWarnings("unchecked") // The value is an instance of the type, as checked.
  static TypeRef<Object> forWriting(@Nullable Object value, @Nullable Type declared) {
    boolean adds =
        declared instanceof ParameterizedType generic
            && generic.getRawType() instanceof Class<?> raw
            && raw.isInstance(value)
            && (raw == value.getClass() || value instanceof Collection || value instanceof Map)
            && !ResolvableType.forType(declared).hasUnresolvableGenerics();
    return adds ? (TypeRef<Object>) TypeRef.of(requireNonNull(declared)) : BY_CLASS;
  }
}
