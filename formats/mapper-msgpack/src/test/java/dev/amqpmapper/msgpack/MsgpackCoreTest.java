package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePacker;
import org.msgpack.core.MessageUnpacker;
import org.msgpack.value.Value;

/** Random values, both ways between this module and msgpack-core. */
class MsgpackCoreTest {
  @Property(tries = 500, seed = "1")
  void readsWhatItWritesAndWritesTheSameBytes(@ForAll("values") List<Object> value)
      throws IOException {
    try (MessageBufferPacker packer = MessagePack.newDefaultBufferPacker()) {
      pack(packer, value);
      byte[] theirs = packer.toByteArray();
      assertThat(MAPPER.read(theirs)).isEqualTo(value);
      assertThat(MAPPER.read(new Trickle(theirs))).isEqualTo(value);
      assertThat(hex(MAPPER.write(value))).isEqualTo(hex(theirs));
    }
  }

  @Property(tries = 500, seed = "2")
  void itReadsWhatWeWrite(@ForAll("values") List<Object> value) throws IOException {
    try (MessageUnpacker unpacker = MessagePack.newDefaultUnpacker(MAPPER.write(value))) {
      assertThat(unpack(unpacker)).isEqualTo(value);
      assertThat(unpacker.hasNext()).isFalse();
    }
  }

  @Provide
  Arbitrary<List<Object>> values() {
    Arbitrary<Long> longs =
        Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(0, 63))
            .as((bits, shift) -> bits >> shift);
    Arbitrary<Binary> binaries =
        Arbitraries.bytes().array(byte[].class).ofMaxSize(300).map(Binary::of);
    Arbitrary<Object> scalars =
        Arbitraries.<Object>oneOf(
                Arbitraries.of(true, false),
                longs,
                Arbitraries.longs().lessOrEqual(-1).map(UnsignedLong::ofBits),
                Arbitraries.integers().map(Float::intBitsToFloat),
                Arbitraries.longs().map(Double::longBitsToDouble),
                Arbitraries.strings().ascii().ofMaxLength(300),
                Arbitraries.of("é", "中", "😀", "a")
                    .list()
                    .ofMaxSize(40)
                    .map(parts -> String.join("", parts)),
                binaries,
                Combinators.combine(longs, Arbitraries.of(0, 1, 999_999_999))
                    .as((seconds, nanos) -> Instant.ofEpochSecond(seconds >> 24, nanos)),
                Combinators.combine(Arbitraries.integers().between(0, 127), binaries)
                    .as(Extension::of))
            .injectNull(0.05);
    Arbitrary<Object> nested =
        Arbitraries.recursive(
            () -> scalars,
            inner ->
                Arbitraries.oneOf(
                    scalars,
                    inner.list().ofMaxSize(18),
                    Arbitraries.maps(scalars, inner).ofMaxSize(4)),
            2);
    return nested.list().ofMaxSize(5);
  }

  private static void pack(MessagePacker out, Object value) throws IOException {
    if (value == null) {
      out.packNil();
    } else if (value instanceof Boolean flag) {
      out.packBoolean(flag);
    } else if (value instanceof Float number) {
      out.packFloat(number);
    } else if (value instanceof Double number) {
      out.packDouble(number);
    } else if (value instanceof Number number) {
      out.packBigInteger(new BigInteger(number.toString()));
    } else if (value instanceof String text) {
      out.packString(text);
    } else if (value instanceof Binary binary) {
      out.packBinaryHeader(binary.length()).writePayload(binary.toByteArray());
    } else if (value instanceof Instant time) {
      out.packTimestamp(time);
    } else if (value instanceof Extension extension) {
      out.packExtensionTypeHeader((byte) extension.type(), extension.data().length())
          .writePayload(extension.data().toByteArray());
    } else if (value instanceof List<?> items) {
      out.packArrayHeader(items.size());
      for (Object item : items) {
        pack(out, item);
      }
    } else {
      out.packMapHeader(((Map<?, ?>) value).size());
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        pack(out, entry.getKey());
        pack(out, entry.getValue());
      }
    }
  }

  private static Object unpack(MessageUnpacker in) throws IOException {
    switch (in.getNextFormat().getValueType()) {
      case FLOAT -> {
        return in.getNextFormat().name().equals("FLOAT32")
            ? (Object) in.unpackFloat()
            : (Object) in.unpackDouble();
      }
      case ARRAY -> {
        List<Object> items = new ArrayList<>();
        for (int left = in.unpackArrayHeader(); left > 0; left--) {
          items.add(unpack(in));
        }
        return items;
      }
      case MAP -> {
        Map<Object, Object> entries = new HashMap<>();
        for (int left = in.unpackMapHeader(); left > 0; left--) {
          entries.put(unpack(in), unpack(in));
        }
        return entries;
      }
      default -> {
        return scalar(in.unpackValue());
      }
    }
  }

  private static Object scalar(Value value) {
    return switch (value.getValueType()) {
      case BOOLEAN -> value.asBooleanValue().getBoolean();
      case INTEGER ->
          value.asIntegerValue().isInLongRange()
              ? (Object) value.asIntegerValue().asLong()
              : UnsignedLong.of(value.asIntegerValue().asBigInteger());
      case STRING -> value.asStringValue().asString();
      case BINARY -> Binary.of(value.asBinaryValue().asByteArray());
      case EXTENSION ->
          value.isTimestampValue()
              ? value.asTimestampValue().toInstant()
              : Extension.of(
                  value.asExtensionValue().getType(),
                  Binary.of(value.asExtensionValue().getData()));
      default -> null;
    };
  }
}
