package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of one mapper, as {@link AmqpMapper.Builder} documents them. {@code codecClasses} are
 * the classes that were given a codec, which is also among the {@code factories}.
 */
record Settings(
    List<Class<?>> registered,
    List<AmqpCodec.Factory> factories,
    List<Class<?>> codecClasses,
    boolean symbolicDescriptors,
    boolean trailingNulls,
    boolean strict,
    boolean azureTypes,
    Limits limits,
    Access access) {

  /**
   * Returns the concrete classes among the registered ones and their sealed and listed subtypes.
   */
  List<JavaType> registeredTypes() {
    Set<JavaType> types = new LinkedHashSet<>();
    for (Class<?> type : registered) {
      types.addAll(Subtypes.of(JavaType.of(type), List.of()));
    }
    return List.copyOf(types);
  }

  /**
   * Returns whether a custom codec could be meant for one of the classes that an untyped read
   * gives.
   */
  boolean mayClaimPlainValues() {
    return factories.size() > codecClasses.size()
        || codecClasses.stream()
            .anyMatch(
                type ->
                    JavaType.of(type).isJdk() || type.getPackage() == AmqpType.class.getPackage());
  }

  /**
   * Returns the class whose codec writes objects of a class: itself, else an abstract supertype,
   * else null.
   */
  @Nullable Class<?> codecClassFor(Class<?> runtimeClass) {
    if (codecClasses.contains(runtimeClass)) {
      return runtimeClass;
    }
    for (Class<?> type : codecClasses) {
      if (Modifier.isAbstract(type.getModifiers()) && type.isAssignableFrom(runtimeClass)) {
        return type;
      }
    }
    return null;
  }
}
