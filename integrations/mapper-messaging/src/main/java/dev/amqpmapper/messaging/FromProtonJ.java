package dev.amqpmapper.messaging;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.lang.reflect.Array;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Decimal128;
import org.apache.qpid.proton.amqp.Decimal32;
import org.apache.qpid.proton.amqp.Decimal64;
import org.apache.qpid.proton.amqp.DescribedType;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnsignedByte;
import org.apache.qpid.proton.amqp.UnsignedInteger;
import org.apache.qpid.proton.amqp.UnsignedLong;
import org.apache.qpid.proton.amqp.UnsignedShort;
import org.apache.qpid.proton.amqp.messaging.AmqpSequence;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.ApplicationProperties;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.amqp.messaging.DeliveryAnnotations;
import org.apache.qpid.proton.amqp.messaging.Footer;
import org.apache.qpid.proton.amqp.messaging.Header;
import org.apache.qpid.proton.amqp.messaging.MessageAnnotations;
import org.apache.qpid.proton.amqp.messaging.Properties;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * Writes Proton-J's values as bytes. Proton-J's encoder is left for its own classes only: it cannot
 * write every array that its decoder gives, and it replaces characters that do not fit.
 */
final class FromProtonJ {
  private final AmqpWriter out;

  private FromProtonJ(AmqpWriter out) {
    this.out = out;
  }

  static byte[] value(AmqpWriter out, @Nullable Object value) {
    new FromProtonJ(out).write(value);
    return out.toByteArray();
  }

  static byte[] message(AmqpWriter out, Message message) {
    var writer = new FromProtonJ(out);
    // A message without a body may have no section at all; an empty header adds nothing to it.
    boolean bare = message.getHeader() == null && message.getBody() == null;
    Stream.of(
            bare ? new Header() : message.getHeader(),
            message.getDeliveryAnnotations(),
            message.getMessageAnnotations(),
            message.getProperties(),
            message.getApplicationProperties(),
            message.getBody(),
            message.getFooter())
        .filter(Objects::nonNull)
        .forEach(writer::write);
    return out.toByteArray();
  }

  private void write(@Nullable Object value) {
    if (value instanceof List<?> list) {
      out.beginList();
      writeAll(list);
      out.endList();
    } else if (value instanceof Map<?, ?> map) {
      writeMap(map);
    } else if (value != null && value.getClass().isArray()) {
      writeArray(value);
    } else if (value instanceof DescribedType described) {
      byte[] descriptor = value(new AmqpWriter(), described.getDescriptor());
      out.beginDescribedBy(AmqpReader.of(descriptor).readValue());
      write(described.getDescribed());
      out.endDescribed();
    } else if (value == null
        || !(writeNumber(value) || writeScalar(value) || writeSection(value))) {
      out.writeValue(value == null || AmqpType.of(value) != null ? value : encodedByProton(value));
    }
  }

  private void writeAll(List<?> values) {
    int index = 0;
    try {
      for (Object value : values) {
        write(value);
        index++;
      }
    } catch (EncodeException e) {
      throw e.atIndex(index);
    }
  }

  private void writeMap(Map<?, ?> map) {
    out.beginMap();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      write(entry.getKey());
      try {
        write(entry.getValue());
      } catch (EncodeException e) {
        throw e.atKey(entry.getKey());
      }
    }
    out.endMap();
  }

  private void writeArray(Object array) {
    AmqpType type = ProtonJArrays.elementTypeOf(array.getClass().getComponentType());
    if (type == null) {
      out.beginArray();
    } else {
      out.beginArray(type);
    }
    writeAll(
        IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList());
    out.endArray();
  }

  private boolean writeNumber(Object value) {
    if (value instanceof UnsignedByte number) {
      out.writeUbyte(number.intValue());
    } else if (value instanceof UnsignedShort number) {
      out.writeUshort(number.intValue());
    } else if (value instanceof UnsignedInteger number) {
      out.writeUint(number.longValue());
    } else if (value instanceof UnsignedLong number) {
      out.writeUlong(number.longValue());
    } else if (value instanceof Decimal32 decimal) {
      out.writeDecimal(dev.amqpmapper.value.Decimal32.ofBits(decimal.getBits()));
    } else if (value instanceof Decimal64 decimal) {
      out.writeDecimal(dev.amqpmapper.value.Decimal64.ofBits(decimal.getBits()));
    } else if (value instanceof Decimal128 decimal) {
      out.writeDecimal(
          dev.amqpmapper.value.Decimal128.ofBits(
              decimal.getMostSignificantBits(), decimal.getLeastSignificantBits()));
    } else {
      return false;
    }
    return true;
  }

  private boolean writeScalar(Object value) {
    if (value instanceof Character character) {
      out.writeChar(character);
    } else if (value instanceof Date date) {
      out.writeTimestamp(millisOf(date));
    } else if (value instanceof Binary binary) {
      out.writeBinary(binary.asByteBuffer());
    } else if (value instanceof Symbol symbol) {
      out.writeSymbol(symbol.toString());
    } else {
      return false;
    }
    return true;
  }

  @SuppressWarnings("JavaUtilDate") // Proton-J's timestamp is a Date.
  private static long millisOf(Date date) {
    return date.getTime();
  }

  /** Writes any section but a header, which holds nothing that Proton-J would change. */
  private boolean writeSection(Object value) {
    if (value instanceof DeliveryAnnotations section) {
      writeSection(SectionType.DELIVERY_ANNOTATIONS, section.getValue());
    } else if (value instanceof MessageAnnotations section) {
      writeSection(SectionType.MESSAGE_ANNOTATIONS, section.getValue());
    } else if (value instanceof Properties section) {
      writeProperties(section);
    } else if (value instanceof ApplicationProperties section) {
      writeSection(SectionType.APPLICATION_PROPERTIES, section.getValue());
    } else if (value instanceof Data section) {
      writeSection(SectionType.DATA, section.getValue());
    } else if (value instanceof AmqpSequence section) {
      writeSection(SectionType.AMQP_SEQUENCE, section.getValue());
    } else if (value instanceof AmqpValue section) {
      writeSection(SectionType.AMQP_VALUE, section.getValue());
    } else if (value instanceof Footer section) {
      writeSection(SectionType.FOOTER, section.getValue());
    } else {
      return false;
    }
    return true;
  }

  private void writeSection(SectionType type, @Nullable Object content) {
    out.beginDescribed(type.descriptor);
    try {
      write(content);
    } catch (EncodeException e) {
      throw e.inField(type.pathStep());
    }
    out.endDescribed();
  }

  private void writeProperties(Properties properties) {
    out.beginComposite(SectionType.PROPERTIES.descriptor);
    writeProperty("messageId", properties.getMessageId());
    writeProperty("userId", properties.getUserId());
    writeProperty("to", properties.getTo());
    writeProperty("subject", properties.getSubject());
    writeProperty("replyTo", properties.getReplyTo());
    writeProperty("correlationId", properties.getCorrelationId());
    writeProperty("contentType", properties.getContentType());
    writeProperty("contentEncoding", properties.getContentEncoding());
    writeProperty("absoluteExpiryTime", properties.getAbsoluteExpiryTime());
    writeProperty("creationTime", properties.getCreationTime());
    writeProperty("groupId", properties.getGroupId());
    writeProperty("groupSequence", properties.getGroupSequence());
    writeProperty("replyToGroupId", properties.getReplyToGroupId());
    out.dropTrailingNulls().endComposite();
  }

  private void writeProperty(String name, @Nullable Object value) {
    try {
      write(value);
    } catch (EncodeException e) {
      throw e.inField(name).inField(SectionType.PROPERTIES.pathStep());
    }
  }

  private static @Nullable Object encodedByProton(Object value) {
    try {
      return AmqpReader.of(ProtonJCodec.encode(value)).readValue();
    } catch (IllegalArgumentException e) {
      throw new EncodeException("Proton-J cannot encode this " + value.getClass().getName(), e);
    }
  }
}
