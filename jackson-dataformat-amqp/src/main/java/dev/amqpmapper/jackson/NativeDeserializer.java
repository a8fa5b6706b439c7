package dev.amqpmapper.jackson;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.jackson.common.Faults;
import dev.amqpmapper.jackson.common.NativeType;
import dev.amqpmapper.jackson.common.WireValue;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.filter.FilteringParserDelegate;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;

/** Has the native mapper read the value whose first token a parser is on. */
final class NativeDeserializer extends StdScalarDeserializer<Object> {
  private final NativeType form;

  NativeDeserializer(JavaType type, NativeType form) {
    super(type);
    this.form = form;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    if (parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)
        && handledType().isInstance(parser.getEmbeddedObject())) {
      return parser.getEmbeddedObject();
    }
    if (!parser.currentToken().isScalarValue() && !parser.currentToken().isStructStart()) {
      return context.handleUnexpectedToken(handledType(), parser);
    }
    WireValue wire = take(parser);
    try {
      return form.read(wire);
    } catch (MapperException e) {
      throw MismatchedInputException.from(parser, handledType(), Faults.ofRead(e)).withCause(e);
    }
  }

  /** Returns the current value, and leaves the parser on its last token. */
  private static WireValue take(JsonParser parser) {
    WireValue wire;
    if (source(parser) instanceof AmqpParser amqp) {
      wire = amqp.takeValue();
    } else if (parser.getObjectId() instanceof WireValue described) {
      wire = described;
    } else {
      return encodeTokens(parser);
    }
    parser.skipChildren();
    return wire;
  }

  /**
   * Returns the parser behind any decorators, which still knows the AMQP types. A filter may be
   * replaying an earlier token, or may leave out part of a container.
   */
  private static JsonParser source(JsonParser parser) {
    return parser instanceof JsonParserDelegate decorator
            && decorator.delegate().hasToken(parser.currentToken())
            && (parser.currentToken().isScalarValue()
                || !(parser instanceof FilteringParserDelegate))
        ? source(decorator.delegate())
        : parser;
  }

  /** The last resort, for a value with no descriptor that comes from a tree or a buffer. */
  private static WireValue encodeTokens(JsonParser parser) {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = Encoding.FACTORY.createGenerator(ObjectWriteContext.empty(), bytes)) {
      do {
        if (!parser.hasToken(JsonToken.PROPERTY_NAME)
            && parser.getObjectId() instanceof WireValue described) {
          out.writeEmbeddedObject(described);
          parser.skipChildren();
        } else if (parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)) {
          out.writeEmbeddedObject(parser.getEmbeddedObject());
        } else {
          out.copyCurrentEvent(parser);
        }
      } while (!out.streamWriteContext().inRoot() && parser.nextToken() != null);
    }
    return WireValue.fromTokens(bytes.toByteArray());
  }

  private static final class Encoding {
    static final AmqpFactory FACTORY = new AmqpFactory();
  }
}
