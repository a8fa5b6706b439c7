package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.amqpmapper.jackson.common.WireValue;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Lets a parser give a {@link WireValue} as a native object id, which only an {@link AmqpModule}
 * wants, and keeps Jackson from taking it for the id of {@code @JsonIdentityInfo}.
 */
final class Handles extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1;

  private Handles() {}

  static void turnOn(com.fasterxml.jackson.databind.Module.SetupContext context) {
    context.configOverride(WireValue.class); // A mark that a parser can find.
    context.addBeanDeserializerModifier(new Handles());
  }

  static boolean areOn(@Nullable ObjectCodec source) {
    DeserializationConfig config =
        source instanceof ObjectMapper mapper
            ? mapper.getDeserializationConfig()
            : source instanceof ObjectReader reader ? reader.getConfig() : null;
    return config != null && config.findConfigOverride(WireValue.class) != null;
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
    return deserializer instanceof BeanDeserializerBase ? new Guard(deserializer) : deserializer;
  }

  private static final class Guard extends DelegatingDeserializer {
    private static final long serialVersionUID = 1;

    Guard(JsonDeserializer<?> bean) {
      super(bean);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> bean) {
      return new Guard(bean);
    }

    /** Steps aside for a bean with no identity, which a property can also give it. */
    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property)
        throws JsonMappingException {
      JsonDeserializer<?> guard = super.createContextual(context, property);
      return guard.getObjectIdReader() == null ? guard.getDelegatee() : guard;
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
      if (!(parser.getObjectId() instanceof WireValue)) {
        return super.deserializeWithType(parser, context, types);
      }
      return parser.currentToken().isScalarValue()
          ? deserialize(parser, context)
          : types.deserializeTypedFromObject(parser, context);
    }
  }
}
