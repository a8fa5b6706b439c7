package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * Reads one message: the sections around the body at once, and a body in parts once it has them
 * all.
 */
final class MessageReader {
  private final AmqpMapper mapper;
  private final byte[] bytes;
  private final Envelope envelope = new Envelope();
  private final BodyParts parts;

  MessageReader(AmqpMapper mapper, byte[] bytes) {
    this.mapper = mapper;
    this.bytes = bytes;
    this.parts = new BodyParts(bytes);
  }

  <T> AmqpMessage<T> read(BodyReader<T> bodyReader) {
    if (bytes.length == 0) {
      throw new DecodeException("Expected a message section but found the end", 0);
    }
    SectionType previous = null;
    SectionType bodyType = null;
    T value = null;
    for (int base = 0; base < bytes.length; ) {
      AmqpReader in = readerAt(base);
      SectionType type = nextType(in, base, previous);
      try {
        if (type == SectionType.AMQP_VALUE) {
          in.beginDescribed(type.descriptor);
          value = bodyReader.fromValue(in, bytes, base);
          base += (int) in.offset();
        } else {
          base = readSection(type, in, base);
        }
      } catch (DecodeException e) {
        throw Errors.placed(e, type, base + e.offset());
      }
      bodyType = type.isBody() ? type : bodyType;
      previous = type;
    }
    if (bodyType == SectionType.DATA || bodyType == SectionType.AMQP_SEQUENCE) {
      return withJoinedBody(bodyType, bodyReader);
    }
    return new AmqpMessage<>(
        envelope, BodyKind.VALUE, bodyType == null ? absentBody(bodyReader) : value);
  }

  private AmqpReader readerAt(int base) {
    return mapper.newReader(bytes, base, bytes.length - base);
  }

  private static SectionType nextType(AmqpReader in, int base, @Nullable SectionType previous) {
    SectionType type;
    try {
      type = requireNonNull(Errors.reading(in, () -> SectionType.peek(in)));
    } catch (DecodeException e) {
      throw Errors.placed(e, null, base + e.offset());
    }
    if (previous != null && !type.mayFollow(previous)) {
      throw new DecodeException("The section " + type + " cannot come after " + previous, base);
    }
    return type;
  }

  /** Reads any section but an amqp-value, and returns where it ends. */
  private int readSection(SectionType type, AmqpReader in, int base) {
    if (type.isBody()) {
      in.beginDescribed(type.descriptor);
      return type == SectionType.DATA ? parts.addBinary(in, base) : parts.addList(in, base);
    }
    switch (type) {
      case HEADER -> envelope.header = read(in, StandardCodecs.HEADER);
      case PROPERTIES -> envelope.properties = read(in, StandardCodecs.PROPERTIES);
      case APPLICATION_PROPERTIES ->
          envelope.applicationProperties = read(in, mapper.codec(ApplicationProperties.class));
      case DELIVERY_ANNOTATIONS ->
          envelope.deliveryAnnotations = annotations(in, base, DeliveryAnnotations.class);
      case MESSAGE_ANNOTATIONS ->
          envelope.messageAnnotations = annotations(in, base, MessageAnnotations.class);
      default -> envelope.footer = annotations(in, base, Footer.class);
    }
    return base + (int) in.offset();
  }

  private static <S> S read(AmqpReader in, AmqpCodec<@Nullable S> codec) {
    return requireNonNull(Errors.reading(in, () -> codec.read(in)));
  }

  private <S> S annotations(AmqpReader in, int base, Class<S> type) {
    S section = read(in, mapper.codec(type));
    if (in.isStrict()) {
      refuseStringKeys(readerAt(base));
    }
    return section;
  }

  /** The sections' constructors take a string for a symbol, which a strict mapper must not. */
  private static void refuseStringKeys(AmqpReader in) {
    in.beginDescribed();
    for (int left = in.beginMap(); left > 0; left--) {
      if (in.peek() == AmqpType.STRING) {
        throw new DecodeException("Expected symbol or ulong but found string", in.offset());
      }
      in.skipValue();
      in.skipValue();
    }
  }

  private <T> AmqpMessage<T> withJoinedBody(SectionType type, BodyReader<T> bodyReader) {
    try {
      if (type == SectionType.DATA) {
        T body =
            bodyReader.fromData(
                parts.joinBinaries(mapper.limits().maxSize()), envelope.properties.contentType());
        return new AmqpMessage<>(envelope, BodyKind.DATA, body);
      }
      byte[] list = parts.joinLists();
      parts.checkCounts(mapper.newReader(list, 0, list.length));
      T body = bodyReader.fromValue(mapper.newReader(list, 0, list.length), list, 0);
      return new AmqpMessage<>(envelope, BodyKind.SEQUENCE, body);
    } catch (DecodeException e) {
      throw Errors.placed(e, type, parts.offsetInMessage(e.offset()));
    }
  }

  /** Proton and Qpid JMS send no body for null; the body's type says what null reads as. */
  private <T> @Nullable T absentBody(BodyReader<T> bodyReader) {
    byte[] nothing = mapper.write(null);
    AmqpReader in = mapper.newReader(nothing, 0, nothing.length);
    if (in.isStrict()) {
      throw new DecodeException("The message has no body", bytes.length);
    }
    try {
      return bodyReader.fromValue(in, nothing, 0);
    } catch (DecodeException e) {
      throw Errors.placed(e, SectionType.AMQP_VALUE, bytes.length);
    }
  }
}
