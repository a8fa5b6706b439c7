package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Decimal128;
import org.apache.qpid.proton.amqp.Decimal32;
import org.apache.qpid.proton.amqp.Decimal64;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnknownDescribedType;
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
 * Builds Proton-J's values from bytes. Proton-J's decoder would do it too, but it cuts a char to 16
 * bits, and takes any descriptor that the specification uses for a class of its own.
 */
final class ToProtonJ {
  private int openArrays;

  Message message(AmqpReader in) {
    Message message = Message.Factory.create();
    while (in.hasNext()) {
      SectionType type = SectionType.peek(in);
      try {
        switch (type) {
          case HEADER -> message.setHeader((Header) standard(in));
          case DELIVERY_ANNOTATIONS ->
              message.setDeliveryAnnotations(new DeliveryAnnotations(annotations(in)));
          case MESSAGE_ANNOTATIONS ->
              message.setMessageAnnotations(new MessageAnnotations(annotations(in)));
          case PROPERTIES -> message.setProperties((Properties) standard(in));
          case APPLICATION_PROPERTIES ->
              message.setApplicationProperties(
                  new ApplicationProperties(keyedBy(String.class, in)));
          case DATA -> message.setBody(new Data((Binary) content(in)));
          case AMQP_SEQUENCE -> message.setBody(new AmqpSequence((List<?>) content(in)));
          case AMQP_VALUE -> message.setBody(new AmqpValue(content(in)));
          case FOOTER -> message.setFooter(new Footer(annotations(in)));
        }
      } catch (EncodeException e) {
        throw e.inField(type.pathStep());
      }
    }
    return message;
  }

  private static Object standard(AmqpReader in) {
    return ProtonJCodec.decode(new AmqpWriter().writeValue(in.readValue()).toByteArray());
  }

  private Map<Symbol, @Nullable Object> annotations(AmqpReader in) {
    return keyedBy(Symbol.class, in);
  }

  private <K> Map<K, @Nullable Object> keyedBy(Class<K> keyClass, AmqpReader in) {
    Map<K, @Nullable Object> entries = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) requireNonNull(content(in))).entrySet()) {
      if (!keyClass.isInstance(entry.getKey())) {
        throw new EncodeException("Proton-J cannot hold the numeric key " + entry.getKey());
      }
      entries.put(keyClass.cast(entry.getKey()), entry.getValue());
    }
    return entries;
  }

  private @Nullable Object content(AmqpReader in) {
    in.beginDescribed();
    Object content = outermost(in);
    in.endDescribed();
    return content;
  }

  /** Returns a value that no other holds, which is the only place for an array of primitives. */
  @Nullable Object outermost(AmqpReader in) {
    Object value = value(in);
    return value instanceof Object[] array ? ProtonJArrays.unboxed(array) : value;
  }

  private @Nullable Object value(AmqpReader in) {
    return switch (in.peek()) {
      case NULL, BOOLEAN, BYTE, SHORT, INT, LONG, FLOAT, DOUBLE, UUID, STRING -> in.readValue();
      case UBYTE -> UnsignedByte.valueOf((byte) in.readUbyte());
      case USHORT -> UnsignedShort.valueOf((short) in.readUshort());
      case UINT -> UnsignedInteger.valueOf(in.readUint());
      case ULONG -> UnsignedLong.valueOf(in.readUlong());
      case DECIMAL32 -> new Decimal32(in.readDecimal32().bits());
      case DECIMAL64 -> new Decimal64(in.readDecimal64().bits());
      case DECIMAL128 -> {
        var decimal = in.readDecimal128();
        yield new Decimal128(decimal.highBits(), decimal.lowBits());
      }
      case CHAR -> character(in.readChar());
      case TIMESTAMP -> Date.from(Instant.ofEpochMilli(in.readTimestamp()));
      case BINARY -> new Binary(in.readBinary());
      case SYMBOL -> Symbol.valueOf(in.readSymbol());
      case LIST -> list(in);
      case MAP -> map(in);
      case ARRAY -> array(in);
      case DESCRIBED -> described(in);
    };
  }

  private static Character character(int codePoint) {
    if (!Character.isBmpCodePoint(codePoint)) {
      throw new EncodeException(
          "Proton-J cannot hold the char U+%X, which takes more than 16 bits".formatted(codePoint));
    }
    return (char) codePoint;
  }

  private List<@Nullable Object> list(AmqpReader in) {
    List<@Nullable Object> values = values(in, in.beginList());
    in.endList();
    return values;
  }

  private List<@Nullable Object> values(AmqpReader in, int count) {
    List<@Nullable Object> values = new ArrayList<>(count);
    try {
      while (values.size() < count) {
        values.add(value(in));
      }
    } catch (EncodeException e) {
      throw e.atIndex(values.size());
    }
    return values;
  }

  private Map<@Nullable Object, @Nullable Object> map(AmqpReader in) {
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int left = in.beginMap(); left > 0; left--) {
      Object key = value(in);
      try {
        entries.put(key, value(in));
      } catch (EncodeException e) {
        throw e.atKey(key);
      }
    }
    in.endMap();
    return entries;
  }

  private Object array(AmqpReader in) {
    AmqpReader original = in.fork();
    int count = in.beginArray();
    if (count == 0 && !in.elementDescriptors().isEmpty()) {
      throw new EncodeException("Proton-J cannot hold an empty array of described values");
    }
    AmqpType type =
        in.elementDescriptors().isEmpty() ? requireNonNull(in.elementType()) : AmqpType.DESCRIBED;
    openArrays++;
    Object[] array = ProtonJArrays.of(type, values(in, count));
    openArrays--;
    in.endArray();
    if (openArrays == 0) {
      ProtonJArrays.requireWritable(array, type, original);
    }
    return array;
  }

  private Object described(AmqpReader in) {
    Object descriptor =
        value(AmqpReader.of(new AmqpWriter().writeValue(in.beginDescribed()).toByteArray()));
    Object described = new UnknownDescribedType(descriptor, value(in));
    in.endDescribed();
    return described;
  }
}
