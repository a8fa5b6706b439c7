package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import java.util.List;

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
    return Subtypes.ofAll(registered);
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
}
