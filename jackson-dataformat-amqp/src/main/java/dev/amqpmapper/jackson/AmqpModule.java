package dev.amqpmapper.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.jackson.common.GenericTypes;
import dev.amqpmapper.jackson.common.NativeType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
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

/**
 * Lets the classes that have an AMQP form of their own keep it inside a Jackson graph.
 *
 * <pre>{@code
 * ObjectMapper mapper =
 *     AmqpObjectMapper.builder().addModule(new AmqpModule(AmqpMapper.create())).build();
 * }</pre>
 *
 * <p>These are the classes annotated {@code @AmqpComposite}, {@code @AmqpRestricted} or
 * {@code @AmqpSubtypes}, the sealed types over them, and the values of {@code
 * dev.amqpmapper.value}. The {@link AmqpMapper} writes and reads each with all that it holds, so
 * Jackson's annotations do not apply inside one, and to Jackson it is a single embedded object.
 */
public final class AmqpModule extends JacksonModule {
  private final AmqpMapper mapper;

  /** Creates a module that hands those classes to this mapper. */
  public AmqpModule(AmqpMapper mapper) {
    this.mapper = requireNonNull(mapper, "mapper");
  }

  @Override
  public String getModuleName() {
    return "AmqpModule";
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addSerializers(new Writing());
    context.addDeserializers(new Reading());
  }

  private @Nullable NativeType nativeType(JavaType type) {
    if (!NativeType.covers(type.getRawClass())) {
      return null;
    }
    try {
      return new NativeType(mapper, reflect(type));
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
        type.getRawClass(), arguments.stream().map(AmqpModule::reflect).toList());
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
      return NativeType.covers(type);
    }
  }
}
