package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.KeyCache;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * Reads one message: the sections around the body at once, and a body in parts once it has them
 * all.
 */
final class MessageReader {
  /** Interned, since a program nearly always asks for a property by a literal. */
  private static final KeyCache NAMES = new KeyCache(String::intern);

  private final AmqpMapper mapper;
  private final byte[] bytes;
  private final Envelope envelope = new Envelope();
  private @Nullable BodyParts parts;
  private @Nullable SectionType previous;
  private boolean hadBody;
  private boolean hadFooter;

  MessageReader(AmqpMapper mapper, byte[] bytes) {
    this.mapper = mapper;
    this.bytes = bytes;
  }

  <T> AmqpMessage<T> read(BodyReader<T> bodyReader) {
    if (bytes.length == 0) {
      throw new DecodeException("Expected a message section but found the end", 0);
    }
    AmqpReader in = mapper.newReader(bytes, 0, bytes.length);
    SectionType bodyType = null;
    T value = null;
    while (in.hasNext()) {
      SectionType type = nextType(in);
      try {
        if (type == SectionType.AMQP_VALUE) {
          in.beginDescribed(type.descriptor);
          value = bodyReader.fromValue(in, bytes);
          in.endDescribed();
        } else {
          readSection(type, in);
        }
      } catch (DecodeException e) {
        throw Errors.placed(e, type, e.offset());
      }
      bodyType = type.isBody() ? type : bodyType;
    }
    if (parts != null) {
      return withJoinedBody(requireNonNull(bodyType), parts, bodyReader);
    }
    return new AmqpMessage<>(
        envelope, BodyKind.VALUE, bodyType == null ? absentBody(bodyReader) : value);
  }

  private SectionType nextType(AmqpReader in) {
    SectionType type = SectionType.usualAt(bytes, (int) in.offset());
    if (type == null) {
      type = requireNonNull(Errors.reading(in, () -> SectionType.peek(in)));
    }
    if (previous != null && !isInOrder(type, previous, in.isStrict())) {
      SectionType before = hadFooter && type == SectionType.FOOTER ? type : previous;
      throw new DecodeException(
          "The section " + type + " cannot come after " + before, in.offset());
    }
    previous = type;
    hadBody |= type.isBody();
    hadFooter |= type == SectionType.FOOTER;
    return type;
  }

  /** Unless strict, the footer may also come just before the body, where rhea writes it. */
  private boolean isInOrder(SectionType type, SectionType after, boolean strict) {
    if (after == SectionType.FOOTER) {
      return type.isBody() && !hadBody && !strict;
    }
    return type.mayFollow(after) && !(hadFooter && type == SectionType.FOOTER);
  }

  /** Reads any section but an amqp-value. */
  private void readSection(SectionType type, AmqpReader in) {
    switch (type) {
      case HEADER -> envelope.header = read(in, StandardCodecs.HEADER);
      case PROPERTIES -> envelope.properties = read(in, StandardCodecs.PROPERTIES);
      case APPLICATION_PROPERTIES ->
          envelope.applicationProperties =
              requireNonNull(Errors.reading(in, () -> applicationProperties(in)));
      case DELIVERY_ANNOTATIONS ->
          envelope.deliveryAnnotations = annotations(in, DeliveryAnnotations.class);
      case MESSAGE_ANNOTATIONS ->
          envelope.messageAnnotations = annotations(in, MessageAnnotations.class);
      case FOOTER -> envelope.footer = annotations(in, Footer.class);
      default -> {
        parts = parts != null ? parts : new BodyParts(bytes);
        parts.add(type, in);
      }
    }
  }

  private static <S> S read(AmqpReader in, AmqpCodec<@Nullable S> codec) {
    return requireNonNull(Errors.reading(in, () -> codec.read(in)));
  }

  /** Nearly every message has these, so they go straight into their map, under shared names. */
  private ApplicationProperties applicationProperties(AmqpReader in) {
    SectionType.APPLICATION_PROPERTIES.enter(in);
    if (in.skipNull()) {
      SectionType.leave(in);
      return ApplicationProperties.EMPTY;
    }
    AmqpCodec<@Nullable Object> objects = mapper.codec(Object.class);
    try {
      ReadCursor cursor = Insides.cursorOf(in);
      int size = in.beginMap();
      var entries = new OrderedMap.Builder<String, @Nullable Object>(size);
      for (int i = 0; i < size; i++) {
        long offset = in.offset();
        String name = cursor.isAtLikelyName(size) ? in.readKey(NAMES) : in.readString();
        Object value;
        try {
          value = objects.read(in);
        } catch (MapperException e) {
          throw e.atKey(name);
        }
        if (!entries.add(name, value, offset)) {
          throw OrderedMap.duplicateKey(name, offset);
        }
      }
      in.endMap();
      SectionType.leave(in);
      return new ApplicationProperties(entries.build());
    } catch (MapperException e) {
      throw e.inField("entries");
    }
  }

  private <S> S annotations(AmqpReader in, Class<S> type) {
    AmqpReader again = in.isStrict() ? in.fork() : null;
    S section = read(in, mapper.codec(type));
    if (again != null) {
      refuseLooseKeys(again);
    }
    return section;
  }

  /** The sections' constructors take strings and any integers, which a strict mapper must not. */
  private static void refuseLooseKeys(AmqpReader in) {
    in.beginDescribed();
    for (int left = in.beginMap(); left > 0; left--) {
      if (in.peek() != AmqpType.SYMBOL && in.peek() != AmqpType.ULONG) {
        throw new DecodeException("Expected symbol or ulong but found " + in.peek(), in.offset());
      }
      in.skipValue();
      in.skipValue();
    }
  }

  private <T> AmqpMessage<T> withJoinedBody(
      SectionType type, BodyParts parts, BodyReader<T> bodyReader) {
    try {
      if (type == SectionType.DATA) {
        T body =
            bodyReader.fromData(
                parts.joinBinaries(mapper.limits().maxSize()), Labels.of(envelope.properties));
        return new AmqpMessage<>(envelope, BodyKind.DATA, body);
      }
      byte[] list = parts.joinLists();
      parts.checkCounts(mapper.newReader(list, 0, list.length));
      T body = bodyReader.fromValue(mapper.newReader(list, 0, list.length), list);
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
      return bodyReader.fromValue(in, nothing);
    } catch (DecodeException e) {
      throw Errors.placed(e, SectionType.AMQP_VALUE, bytes.length);
    }
  }
}
