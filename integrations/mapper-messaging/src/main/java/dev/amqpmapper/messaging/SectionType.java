package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of section, in the order in which a message has them. */
@SuppressWarnings("ImmutableEnumChecker") // A Descriptor is immutable.
enum SectionType {
  HEADER(Header.class),
  DELIVERY_ANNOTATIONS(DeliveryAnnotations.class),
  MESSAGE_ANNOTATIONS(MessageAnnotations.class),
  PROPERTIES(Properties.class),
  APPLICATION_PROPERTIES(ApplicationProperties.class),
  DATA(Data.class),
  AMQP_SEQUENCE(AmqpSequence.class),
  AMQP_VALUE(AmqpValue.class),
  FOOTER(Footer.class);

  private static final SectionType[] BY_CODE = values();
  private static final int FIRST_CODE = 0x70;

  /** The bytes in front of a value whose descriptor is a small ulong. */
  private static final int USUAL_LENGTH = 3;

  private static final Map<Object, SectionType> BY_DESCRIPTOR = new HashMap<>();

  static {
    for (SectionType type : values()) {
      type.descriptor.forms().forEach(form -> BY_DESCRIPTOR.put(form, type));
    }
  }

  final Descriptor descriptor;

  SectionType(Class<? extends Section> type) {
    AmqpComposite composite = type.getAnnotation(AmqpComposite.class);
    AmqpRestricted restricted = type.getAnnotation(AmqpRestricted.class);
    descriptor =
        composite != null
            ? Descriptor.of(composite.descriptor(), composite.code()[0])
            : Descriptor.of(restricted.descriptor(), restricted.code()[0]);
  }

  static SectionType of(BodyKind kind) {
    return kind == BodyKind.VALUE ? AMQP_VALUE : kind == BodyKind.DATA ? DATA : AMQP_SEQUENCE;
  }

  /** Returns the section at an index if it starts as nearly all do, with a one-byte code. */
  static @Nullable SectionType usualAt(byte[] bytes, int at) {
    if (bytes.length - at < USUAL_LENGTH
        || bytes[at] != Codes.DESCRIBED
        || bytes[at + 1] != Codes.SMALLULONG) {
      return null;
    }
    int index = bytes[at + 2] - FIRST_CODE;
    return index >= 0 && index < BY_CODE.length ? BY_CODE[index] : null;
  }

  /** Returns the type of the section that comes next, without consuming it. */
  static SectionType peek(AmqpReader in) {
    AmqpType found = in.peek();
    if (found != AmqpType.DESCRIBED) {
      throw new DecodeException("Expected a message section but found " + found, in.offset());
    }
    Object descriptor = in.peekDescriptor();
    SectionType type = BY_DESCRIPTOR.get(descriptor);
    if (type == null) {
      throw new DecodeException(
          "Expected a message section but found descriptor " + Descriptor.describe(descriptor),
          in.offset());
    }
    return type;
  }

  /**
   * Steps to the value of this section, which comes next. Unlike {@code beginDescribed}, it gives
   * the usual descriptor no frame in the reader, which saves a tenth of a small message's time. So
   * it is only for a value that no codec of the user's will see.
   */
  void enter(AmqpReader in) {
    ReadCursor cursor = Insides.cursorOf(in);
    if (cursor.limit - cursor.position > USUAL_LENGTH
        && usualAt(cursor.buffer, cursor.position) == this) {
      cursor.deepen(cursor.position);
      cursor.position += USUAL_LENGTH;
    } else {
      in.beginDescribed(descriptor);
    }
  }

  /** Ends what {@link #enter} began, once the value has been read. */
  static void leave(AmqpReader in) {
    ReadCursor cursor = Insides.cursorOf(in);
    if (cursor.kind == Kind.DESCRIBED) {
      in.endDescribed();
    } else {
      cursor.depth--;
    }
  }

  boolean isBody() {
    return this == DATA || this == AMQP_SEQUENCE || this == AMQP_VALUE;
  }

  boolean mayFollow(SectionType previous) {
    if (isBody() && previous.isBody()) {
      return this == previous && this != AMQP_VALUE;
    }
    return compareTo(previous) > 0;
  }

  /** Returns the step that this section adds to the path of an error. */
  String pathStep() {
    return isBody() ? "body" : toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
