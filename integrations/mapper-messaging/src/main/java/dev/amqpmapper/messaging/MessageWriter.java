package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one message. */
final class MessageWriter {
  private final AmqpMapper mapper;
  private final AmqpWriter out;

  private boolean checkProperties = true;

  MessageWriter(AmqpMapper mapper) {
    this.mapper = mapper;
    this.out = mapper.newWriter();
  }

  /**
   * Lets application properties be as loose as those that are read, for bytes that go to no peer.
   */
  MessageWriter lenient() {
    checkProperties = false;
    return this;
  }

  <T> byte[] write(AmqpMessage<? extends T> message, AmqpCodec<@Nullable T> codec) {
    if (!message.header().equals(Header.DEFAULTS)) {
      section(SectionType.HEADER, () -> StandardCodecs.HEADER.write(out, message.header()));
    }
    map(SectionType.DELIVERY_ANNOTATIONS, message.deliveryAnnotations().entries());
    map(SectionType.MESSAGE_ANNOTATIONS, message.messageAnnotations().entries());
    Properties properties = propertiesOf(message);
    if (!properties.equals(Properties.EMPTY)) {
      section(SectionType.PROPERTIES, () -> StandardCodecs.PROPERTIES.write(out, properties));
    }
    map(SectionType.APPLICATION_PROPERTIES, message.applicationProperties().entries());
    int bodyStart = out.size();
    body(message.bodyKind(), message.body(), codec);
    map(SectionType.FOOTER, message.footer().entries());

    byte[] bytes = out.toByteArray();
    if (message.bodyKind() == BodyKind.SEQUENCE) {
      requireList(mapper.newReader(bytes, bodyStart, bytes.length - bodyStart));
    }
    return bytes;
  }

  private static Properties propertiesOf(AmqpMessage<?> message) {
    Properties properties = message.properties();
    boolean encoded = message.bodyKind() == BodyKind.DATA && rawBytes(message.body()) == null;
    return encoded && properties.contentType() == null
        ? properties.toBuilder().contentType(MessageMapper.CONTENT_TYPE).build()
        : properties;
  }

  private <T> void body(BodyKind kind, @Nullable T body, AmqpCodec<@Nullable T> codec) {
    switch (kind) {
      case VALUE -> described(SectionType.AMQP_VALUE, () -> encode(out, body, codec));
      case SEQUENCE -> described(SectionType.AMQP_SEQUENCE, () -> encode(out, body, codec));
      case DATA -> described(SectionType.DATA, () -> out.writeBinary(dataOf(body, codec)));
    }
  }

  private <T> ByteBuffer dataOf(@Nullable T body, AmqpCodec<@Nullable T> codec) {
    ByteBuffer raw = rawBytes(body);
    if (raw != null) {
      return raw;
    }
    AmqpWriter value = mapper.newWriter();
    encode(value, body, codec);
    return ByteBuffer.wrap(value.toByteArray());
  }

  @SuppressWarnings("NullAway") // It does not see that the codec's type argument allows null.
  private static <T> void encode(AmqpWriter out, @Nullable T value, AmqpCodec<@Nullable T> codec) {
    codec.write(out, value);
  }

  private static @Nullable ByteBuffer rawBytes(@Nullable Object body) {
    if (body instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    if (body instanceof Binary binary) {
      return binary.asByteBuffer();
    }
    return body instanceof ByteBuffer buffer ? buffer : null;
  }

  /** Only the bytes tell what a class maps to, since any class can have a codec. */
  private static void requireList(AmqpReader section) {
    section.beginDescribed();
    if (section.peek() != AmqpType.LIST) {
      throw new EncodeException("An amqp-sequence must be a list, but found " + section.peek())
          .inField(SectionType.AMQP_SEQUENCE.pathStep());
    }
  }

  private void map(SectionType type, Map<?, @Nullable Object> entries) {
    if (!entries.isEmpty()) {
      described(
          type,
          () -> entries(entries, checkProperties && type == SectionType.APPLICATION_PROPERTIES));
    }
  }

  private void entries(Map<?, @Nullable Object> entries, boolean simpleOnly) {
    AmqpCodec<@Nullable Object> values = mapper.codec(Object.class);
    out.beginMap();
    for (Map.Entry<?, @Nullable Object> entry : entries.entrySet()) {
      try {
        encode(out.writeValue(entry.getKey()), entry.getValue(), values);
        if (simpleOnly) {
          requireSimple(entry.getValue());
        }
      } catch (MapperException e) {
        throw e.atKey(entry.getKey());
      }
    }
    out.endMapOfDistinctKeys();
  }

  private void requireSimple(@Nullable Object value) {
    AmqpType type = AmqpType.of(value);
    if (type == null || type == AmqpType.DESCRIBED) {
      byte[] bytes = mapper.write(value);
      AmqpReader in = mapper.newReader(bytes, 0, bytes.length);
      while ((type = in.peek()) == AmqpType.DESCRIBED) {
        in.beginDescribed();
      }
    }
    if (type == AmqpType.LIST || type == AmqpType.MAP || type == AmqpType.ARRAY) {
      throw new EncodeException(
          "An application property must be of a simple type, but found " + type);
    }
  }

  private void described(SectionType type, Runnable content) {
    section(
        type,
        () -> {
          out.beginDescribed(type.descriptor);
          content.run();
          out.endDescribed();
        });
  }

  private static void section(SectionType type, Runnable writing) {
    try {
      writing.run();
    } catch (ModelException e) {
      throw e;
    } catch (MapperException e) {
      throw e.inField(type.pathStep());
    } catch (RuntimeException e) {
      throw new EncodeException(Excerpt.ofFailure(e), e).inField(type.pathStep());
    } catch (StackOverflowError e) {
      throw new EncodeException(Errors.NO_STACK).inField(type.pathStep());
    }
  }
}
