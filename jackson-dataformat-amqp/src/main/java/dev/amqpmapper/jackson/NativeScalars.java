package dev.amqpmapper.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.amqpmapper.jackson.common.Timestamps;
import java.io.Serializable;
import java.time.Instant;
import java.time.Year;
import java.util.Date;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.ext.javatime.ser.InstantSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.jdk.JavaUtilDateSerializer;
import tools.jackson.databind.ser.jdk.UUIDSerializer;
import tools.jackson.databind.ser.std.StdScalarSerializer;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The module that gives an {@link AmqpObjectMapper} its uuids, timestamps and AMQP values. It wraps
 * Jackson's own serializers and deserializers, which still deal with every other form.
 */
final class NativeScalars extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public String getModuleName() {
    return "AmqpNativeScalars";
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public void setupModule(SetupContext context) {
    // Text, as Jackson 2 and the native mapper have it. Jackson 3 would write a number.
    var year = context.configOverride(Year.class);
    if (year.getFormat() == null) {
      year.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING));
    }

    context.addSerializerModifier(new Writing());
    context.addDeserializerModifier(new Reading());
    new NativeForms(null).addTo(context);
  }

  private static final class Writing extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public ValueSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> serializer) {
      Class<?> type = bean.getBeanClass();
      boolean isStock =
          (type == UUID.class && serializer.getClass() == UUIDSerializer.class)
              || (type == Instant.class && serializer == InstantSerializer.INSTANCE)
              || (type == Date.class && serializer == JavaUtilDateSerializer.instance);
      return isStock ? new Serializer(type, serializer) : serializer;
    }
  }

  private static final class Serializer extends StdScalarSerializer<Object> {
    private final ValueSerializer<Object> stock;

    @SuppressWarnings("unchecked")
    Serializer(Class<?> type, ValueSerializer<?> stock) {
      super(type, false);
      this.stock = (ValueSerializer<Object>) stock;
    }

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      JsonFormat.Value format = findFormatOverrides(context, property, handledType());
      return format != null && (format.hasShape() || format.hasPattern())
          ? context.handlePrimaryContextualization(stock, property)
          : this;
    }

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
      if (Targets.isAmqp(generator) || Targets.isBuffer(generator)) {
        Targets.embed(generator, Timestamps.toEmbedded(value));
      } else {
        stock.serialize(value, generator, context);
      }
    }

    @Override
    public boolean isEmpty(SerializationContext context, Object value) {
      return stock.isEmpty(context, value);
    }
  }

  private static final class Reading extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public ValueDeserializer<?> modifyDeserializer(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        ValueDeserializer<?> deserializer) {
      Class<?> type = bean.getBeanClass();
      return Timestamps.isTemporal(type) ? new Deserializer(type, deserializer) : deserializer;
    }
  }

  private static final class Deserializer extends DelegatingDeserializer {
    private final Class<?> type;

    Deserializer(Class<?> type, ValueDeserializer<?> stock) {
      super(stock);
      this.type = type;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> stock) {
      return new Deserializer(type, stock);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      if (!parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)) {
        return super.deserialize(parser, context);
      }
      Object embedded = parser.getEmbeddedObject();
      Object bound = Timestamps.bind(embedded, type, context.getTimeZone());
      if (bound != null) {
        return bound;
      }
      Object standIn = Timestamps.standIn(embedded, type);
      if (standIn == null) {
        return context.reportInputMismatch(type, "%s", Timestamps.mismatch(embedded, type));
      }
      TokenBuffer buffer = context.bufferForInputBuffering(parser);
      if (standIn instanceof Long millis) {
        buffer.writeNumber(millis);
      } else {
        buffer.writeString((String) standIn);
      }
      JsonParser buffered = buffer.asParser(context, parser);
      buffered.nextToken();
      return super.deserialize(buffered, context);
    }
  }
}
