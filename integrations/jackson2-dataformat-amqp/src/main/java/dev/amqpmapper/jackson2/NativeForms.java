package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.impl.UnsupportedTypeSerializer;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.jackson.common.GenericTypes;
import dev.amqpmapper.jackson.common.NativeType;
import dev.amqpmapper.jackson.common.NativeTypes;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the serializers and deserializers of the classes that have an AMQP form of their own. */
final class NativeForms {
  private final NativeTypes types;

  NativeForms(@Nullable AmqpMapper mapper) {
    types = new NativeTypes(mapper);
  }

  void addTo(com.fasterxml.jackson.databind.Module.SetupContext context) {
    context.addSerializers(new Writing());
    context.addDeserializers(new Reading());
  }

  private @Nullable NativeType nativeType(JavaType type) throws JsonMappingException {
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

  private final class Writing extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      try {
        NativeType form = nativeType(type);
        return form == null ? null : new NativeSerializer(type, form);
      } catch (JsonMappingException e) {
        // This method may throw nothing checked, so the error waits for the first value.
        return new UnsupportedTypeSerializer(type, e.getOriginalMessage());
      }
    }
  }

  private final class Reading extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      NativeType form = nativeType(type);
      return form == null ? null : new NativeDeserializer(type, form);
    }

    @Override
    public @Nullable JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return findBeanDeserializer(config.constructType(type), config, bean);
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return types.covers(type);
    }
  }
}
