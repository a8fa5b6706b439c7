package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.bytes.WriterPool;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes messages, each straight into one reused buffer. */
final class MessageWriter {
  /** With its own one-byte size, this binary takes the room of a size of four bytes. */
  private static final byte[] PLACEHOLDER = new byte[3];

  private final AmqpMapper mapper;
  private final AmqpCodec<@Nullable Object> objects;
  private final WriterPool<AmqpWriter> writers;
  private final boolean checkProperties;

  /**
   * Creates a writer. Unless {@code checkProperties}, application properties may be as loose as
   * those that are read, which is for bytes that go to no peer.
   */
  MessageWriter(AmqpMapper mapper, boolean checkProperties) {
    this.mapper = mapper;
    this.objects = mapper.codec(Object.class);
    this.writers = new WriterPool<>(mapper::newWriter);
    this.checkProperties = checkProperties;
  }

  byte[] write(AmqpMessage<?> message) {
    return write(message, objects);
  }

  <T> byte[] write(AmqpMessage<? extends T> message, AmqpCodec<@Nullable T> codec) {
    WriterPool.Lease<AmqpWriter> lease = writers.acquire();
    try {
      writeSections(lease.writer, message, codec);
      return lease.writer.toByteArray();
    } finally {
      lease.writer.reset();
      lease.release();
    }
  }

  @SuppressWarnings("ReferenceEquality") // It only spares a look at sections that were never set.
  private <T> void writeSections(
      AmqpWriter out, AmqpMessage<? extends T> message, AmqpCodec<@Nullable T> codec) {
    SectionType section = SectionType.HEADER;
    try {
      if (!message.header().equals(Header.DEFAULTS)) {
        StandardCodecs.HEADER.write(out, message.header());
      }
      section = SectionType.DELIVERY_ANNOTATIONS;
      if (message.deliveryAnnotations() != DeliveryAnnotations.EMPTY) {
        writeAnnotations(out, section, message.deliveryAnnotations().entries());
      }
      section = SectionType.MESSAGE_ANNOTATIONS;
      if (message.messageAnnotations() != MessageAnnotations.EMPTY) {
        writeAnnotations(out, section, message.messageAnnotations().entries());
      }
      section = SectionType.PROPERTIES;
      BodyKind kind = Relabelling.kindToWrite(message);
      Properties properties = Relabelling.toWrite(message.properties(), kind, message.body());
      if (!properties.equals(Properties.EMPTY)) {
        StandardCodecs.PROPERTIES.write(out, properties);
      }
      section = SectionType.APPLICATION_PROPERTIES;
      writeProperties(out, message.applicationProperties().ownEntries());
      section = SectionType.of(kind);
      if (kind == BodyKind.DATA) {
        writeData(out, message.body(), properties, codec);
      } else {
        writeValue(out, section, message.body(), codec);
      }
      section = SectionType.FOOTER;
      if (message.footer() != Footer.EMPTY) {
        writeAnnotations(out, section, message.footer().entries());
      }
    } catch (RuntimeException | StackOverflowError e) {
      throw Errors.writing(e, section);
    }
  }

  private <T> void writeData(
      AmqpWriter out, @Nullable T body, Properties properties, AmqpCodec<@Nullable T> codec) {
    Object content =
        Relabelling.isText(properties, body)
            ? TextBodies.encode((String) requireNonNull(body), Labels.of(properties))
            : body;
    if (RawBodies.isRaw(content)) {
      RawBodies.write(out.beginDescribed(SectionType.DATA.descriptor), requireNonNull(content));
      out.endDescribed();
    } else {
      writeAsData(out, body, codec);
    }
  }

  /** Writes an amqp-value or an amqp-sequence. */
  private <T> void writeValue(
      AmqpWriter out, SectionType type, @Nullable T body, AmqpCodec<@Nullable T> codec) {
    int start = out.beginDescribed(type.descriptor).size();
    encode(out, body, codec);
    out.endDescribed();
    if (type == SectionType.AMQP_SEQUENCE) {
      // Only the bytes tell what a class maps to, since any class can have a codec.
      AmqpType found = readerOf(out, start).peek();
      if (found != AmqpType.LIST) {
        throw new EncodeException("An amqp-sequence must be a list, but found " + found);
      }
    }
  }

  /**
   * Encodes a value where it will stand as the content of a data section, and then puts the head of
   * that section in front of it.
   */
  private <T> void writeAsData(AmqpWriter out, @Nullable T body, AmqpCodec<@Nullable T> codec) {
    Output output = Insides.cursorOf(out).out;
    int head = out.size();
    out.beginDescribed(SectionType.DATA.descriptor).writeBinary(PLACEHOLDER).endDescribed();
    int content = out.size();
    encode(out, body, codec);
    int length = out.size() - content;
    int code = content - 1 - Integer.BYTES;
    if (length > 0xff) {
      output.bytes[code] = (byte) Codes.VBIN32;
      BigEndian.putInt(output.bytes, code + 1, length);
    } else {
      output.bytes[code] = (byte) Codes.VBIN8;
      output.bytes[code + 1] = (byte) length;
      System.arraycopy(output.bytes, content, output.bytes, code + 2, length);
      output.position = code + 2 + length;
    }
    if (out.size() - head > mapper.limits().maxSize()) {
      throw new EncodeException(LimitErrors.size(mapper.limits().maxSize()));
    }
  }

  @SuppressWarnings("NullAway") // It does not see that the codec's type argument allows null.
  private static <T> void encode(AmqpWriter out, @Nullable T value, AmqpCodec<@Nullable T> codec) {
    codec.write(out, value);
  }

  private void writeAnnotations(
      AmqpWriter out, SectionType type, Map<?, @Nullable Object> entries) {
    if (entries.isEmpty()) {
      return;
    }
    out.beginDescribed(type.descriptor).beginMap();
    for (Map.Entry<?, @Nullable Object> entry : entries.entrySet()) {
      try {
        encode(out.writeValue(entry.getKey()), entry.getValue(), objects);
      } catch (MapperException e) {
        throw e.atKey(entry.getKey());
      }
    }
    out.endMapOfDistinctKeys().endDescribed();
  }

  private void writeProperties(AmqpWriter out, OrderedMap<String, @Nullable Object> entries) {
    if (entries.size() == 0) {
      return;
    }
    out.beginDescribed(SectionType.APPLICATION_PROPERTIES.descriptor).beginMap();
    for (int i = 0; i < entries.size(); i++) {
      String name = requireNonNull(entries.keyAt(i));
      Object value = entries.valueAt(i);
      try {
        encode(out.writeString(name), value, objects);
        if (checkProperties && !isSurelySimple(value)) {
          requireSimple(value);
        }
      } catch (MapperException e) {
        throw e.atKey(name);
      }
    }
    out.endMapOfDistinctKeys().endDescribed();
  }

  private static boolean isSurelySimple(@Nullable Object value) {
    return value instanceof String || value instanceof Integer || value instanceof Long;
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

  /** Returns a reader of what has been written since an index. */
  private AmqpReader readerOf(AmqpWriter out, int start) {
    return mapper.newReader(Insides.cursorOf(out).out.bytes, start, out.size() - start);
  }
}
