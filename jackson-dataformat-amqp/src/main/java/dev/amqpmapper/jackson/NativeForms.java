package dev.amqpmapper.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.jackson.common.GenericTypes;
import dev.amqpmapper.jackson.common.NativeType;
import dev.amqpmapper.jackson.common.NativeTypes;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.ser.Serializers;

/** Finds the serializers and deserializers of the classes that have an AMQP form of their own. */
final class NativeForms {
  private final NativeTypes types;

  NativeForms(@Nullable AmqpMapper mapper) {
    types = new NativeTypes(mapper);
  }

  void addTo(JacksonModule.SetupContext context) {
    context.addSerializers(new Writing());
    context.addDeserializers(new Reading());
  }

  private @Nullable NativeType nativeType(JavaType type) {
    try {
      return types.find(type.getRawClass(), () -> reflect(type));
    } catch (ModelException e) {
      throw InvalidDefinitionException.from((JsonParser) null, e.getMessage(), type).withCause(e);
    }
  }

  private static Type reflect(JavaType type) {
    if (type.isArrayType()) {
      return GenericTypes.arrayOf(reflect(type.getContentType()));
    }
    List<JavaType> arguments = type.getBindings().getTypeParameters();
    return GenericTypes.of(
        type.getRawClass(), arguments.stream().map(NativeForms::reflect).toList());
  }

  private final class Writing implements Serializers {
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      NativeType form = nativeType(type);
      return form == null ? null : new NativeSerializer(type, form);
    }

    @Override
    public @Nullable ValueSerializer<?> findEnumSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return findSerializer(config, type, bean, format);
    }
  }

  private final class Reading implements Deserializers {
    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      NativeType form = nativeType(type);
      return form == null ? null : new NativeDeserializer(type, form);
    }

    @Override
    public @Nullable ValueDeserializer<?> findEnumDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return findBeanDeserializer(type, config, bean);
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return types.covers(type);
    }
  }
}
