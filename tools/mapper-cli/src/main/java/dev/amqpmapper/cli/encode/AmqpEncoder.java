package dev.amqpmapper.cli.encode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes items as AMQP values. */
public final class AmqpEncoder {
  private static final Map<String, AmqpType> TYPES =
      Stream.of(AmqpType.values()).collect(Collectors.toMap(AmqpType::toString, type -> type));

  private final AmqpWriter out = new AmqpWriter(Bytes.LIMITS);

  private AmqpEncoder() {}

  /** Returns the bytes of a value, or of a message that {@code dump --frames} has joined. */
  public static byte[] encode(Item item) {
    return switch (item.type()) {
      case "message" ->
          each(item.allowing("items", "channel", "handle", "transfers"), AmqpEncoder::encode);
      case "payload" -> item.scalar().binary();
      case "frame", "heartbeat", "protocol-header" ->
          throw item.fault(
              "Frames cannot be encoded. Keep only the lines whose type is \"message\"");
      default -> {
        var encoder = new AmqpEncoder();
        encoder.write(item);
        yield encoder.out.toByteArray();
      }
    };
  }

  private static byte[] each(Item holder, Function<Item, byte[]> encoder) {
    var bytes = new ByteArrayOutputStream();
    holder.items("items").forEach(item -> bytes.writeBytes(encoder.apply(item)));
    return bytes.toByteArray();
  }

  private void write(Item item) {
    AmqpType type = TYPES.get(item.type());
    if (type == null) {
      throw item.unknownType("AMQP");
    }
    item.write(() -> write(type, item));
  }

  private void write(AmqpType type, Item item) {
    switch (type) {
      case LIST -> {
        out.beginList();
        item.allowing("items").items("items").forEach(this::write);
        out.endList();
      }
      case MAP -> {
        out.beginMap();
        item.allowing("entries")
            .forEachEntry((key, value) -> List.of(key, value).forEach(this::write));
        out.endMap();
      }
      case ARRAY -> array(item.allowing("of", "descriptors", "items"));
      case DESCRIBED -> {
        out.beginDescribedBy(valueOf(item.allowing("descriptor", "value").item("descriptor")));
        write(item.item("value"));
        out.endDescribed();
      }
      case BINARY -> out.writeBinary(binary(item));
      default -> scalar(type, item.scalar());
    }
  }

  private void array(Item array) {
    AmqpType type = TYPES.get(array.string("of"));
    if (type == null) {
      throw array.fault(Excerpt.of(array.string("of")) + " is not a type of AMQP");
    }
    List<@Nullable Object> descriptors = new ArrayList<>();
    if (array.has("descriptors")) {
      array.items("descriptors").forEach(descriptor -> descriptors.add(valueOf(descriptor)));
    }
    out.beginArray(type, descriptors);
    for (Item element : array.items("items")) {
      if (TYPES.get(element.type()) != type) {
        throw element.fault("An array of " + type + " cannot hold " + Excerpt.of(element.type()));
      }
      write(element);
    }
    out.endArray();
  }

  /** The writer takes a descriptor only as a value. */
  private static @Nullable Object valueOf(Item descriptor) {
    var encoder = new AmqpEncoder();
    encoder.write(descriptor);
    byte[] bytes = encoder.out.toByteArray();
    return AmqpReader.of(bytes, 0, bytes.length, Bytes.LIMITS).readValue();
  }

  /** A data section can have text or values in place of its bytes. */
  private static byte[] binary(Item item) {
    if (item.has("text")) {
      return text(item.allowing("text", "charset"));
    } else if (!item.has("items")) {
      return item.scalar().binary();
    }
    return switch (item.allowing("format", "items").string("format")) {
      case "amqp" -> each(item, AmqpEncoder::encode);
      case "msgpack" -> each(item, MessagePackEncoder::encode);
      default ->
          throw item.fault(
              "Expected the format amqp or msgpack but found " + Excerpt.of(item.string("format")));
    };
  }

  private static byte[] text(Item item) {
    String name = item.has("charset") ? item.string("charset") : UTF_8.name();
    try {
      ByteBuffer bytes =
          Charset.forName(name).newEncoder().encode(CharBuffer.wrap(item.string("text")));
      byte[] array = new byte[bytes.remaining()];
      bytes.get(array);
      return array;
    } catch (CharacterCodingException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      throw item.fault("The text cannot be written in " + Excerpt.of(name));
    }
  }

  private void scalar(AmqpType type, Scalar value) {
    switch (type) {
      case NULL -> {
        value.requireNull();
        out.writeNull();
      }
      case BOOLEAN -> out.writeBoolean(value.bool());
      case UBYTE -> out.writeUbyte((int) value.unsigned(8));
      case USHORT -> out.writeUshort((int) value.unsigned(16));
      case UINT -> out.writeUint(value.unsigned(32));
      case ULONG -> out.writeUlong(value.unsigned(64));
      case BYTE -> out.writeByte((byte) value.signed(8));
      case SHORT -> out.writeShort((short) value.signed(16));
      case INT -> out.writeInt((int) value.signed(32));
      case LONG -> out.writeLong(value.signed(64));
      case FLOAT -> out.writeFloat(value.float32(ByteOrder.BIG_ENDIAN));
      case DOUBLE -> out.writeDouble(value.float64(ByteOrder.BIG_ENDIAN));
      case DECIMAL32 -> out.writeDecimal(value.decimal(type, 4));
      case DECIMAL64 -> out.writeDecimal(value.decimal(type, 8));
      case DECIMAL128 -> out.writeDecimal(value.decimal(type, 16));
      case CHAR -> out.writeChar(value.codePoint());
      case TIMESTAMP -> {
        if (!value.time().truncatedTo(ChronoUnit.MILLIS).equals(value.time())) {
          throw value.doesNotFit();
        }
        out.writeTimestamp(value.time());
      }
      case UUID -> out.writeUuid(value.uuid());
      case STRING -> out.writeString(value.string());
      case SYMBOL -> out.writeSymbol(value.string());
      default -> throw new AssertionError(type);
    }
  }
}
