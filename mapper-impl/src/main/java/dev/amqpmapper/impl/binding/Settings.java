package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Annotations;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Models;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.stream.Limits;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The options that the mappers of all formats have.
 *
 * @param registered the classes that are known as subtypes
 * @param factories users' codecs and factories, in the order to ask them
 * @param codecClasses the classes that were given a codec, which is also among the factories
 * @param limits the limits
 * @param numbers the limit on digits
 * @param models how users' classes are read
 * @param generatedCode whether to generate code
 * @param failOnUnknownFields whether a field that a class does not have is an error
 */
public record Settings<W, R>(
    List<Class<?>> registered,
    List<Factory<W, R>> factories,
    List<Class<?>> codecClasses,
    Limits limits,
    NumberText numbers,
    Models models,
    boolean generatedCode,
    boolean failOnUnknownFields) {

  /** A user's codec or factory. */
  @FunctionalInterface
  public interface Factory<W, R> {
    /** Returns a codec or null; {@code next} gives the one that the type would otherwise have. */
    @Nullable Codec<W, R> create(Binder<W, R> binder, Request request, Supplier<Codec<W, R>> next);
  }

  /** Returns the concrete classes among the registered ones and their known subtypes. */
  public List<JavaType> registeredTypes() {
    return Subtypes.ofAll(registered, annotations());
  }

  public Access access() {
    return models.access();
  }

  public Annotations annotations() {
    return models.annotations();
  }
}
