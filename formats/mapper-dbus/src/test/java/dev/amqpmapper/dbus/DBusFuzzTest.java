package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedInt;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any input gives a value or a {@link DecodeException}, and all ways of reading it agree. */
class DBusFuzzTest {
  private static final DBusMapper REGISTERED =
      DBusMapper.builder().generatedCode(Generation.ON).register(Shape.class).build();

  sealed interface Shape {}

  record A(short x, Shape y) implements Shape {}

  record B(Instant time) implements Shape {}

  @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
  record Named(Optional<UnsignedInt> a, Object b, @AmqpUnknownFields Map<Object, Object> rest) {}

  record Rich(
      Shape shape,
      List<Named> named,
      Map<ObjectPath, Boolean> map,
      Set<Signature> set,
      Binary data,
      Character letter) {}

  static Stream<byte[]> readsAgree() {
    Variant variant =
        Variant.of(
            "a{s(vahd)}",
            Map.of("é", List.of(Variant.of("aay", List.of(new byte[2])), List.of(1), 0.5)));
    var rich =
        new Rich(
            new A((short) 1, new B(Instant.EPOCH)),
            List.of(new Named(Optional.of(UnsignedInt.of(1)), List.of("x"), Map.of("c", 1))),
            Map.of(ObjectPath.of("/a"), true),
            Set.of(Signature.of("a{sv}")),
            Binary.of((byte) 1),
            'x');
    DBusMessage.Builder message = DBusMessage.signal("/a", "a.b", "C").sender(":1.1").serial(1);
    return Stream.of(
        MAPPER.write(variant),
        MAPPER.write(rich),
        MAPPER.write(
            message.body(DBusBody.of("vq", List.of(variant, 1), ByteOrder.BIG_ENDIAN)).build()),
        bytes("017600".repeat(63) + "017900 07"));
  }

  @MethodSource
  @FuzzTest(maxDuration = "10m")
  void readsAgree(byte[] input) {
    for (Class<?> type : List.of(Variant.class, Object.class, Rich.class, DBusMessage.class)) {
      Object value = attempt(() -> REGISTERED.read(input, type));
      if (!(value instanceof DecodeException)) {
        assertThat((Object) REGISTERED.read(new Trickle(input), type)).isEqualTo(value);
        @SuppressWarnings("unchecked")
        byte[] again = REGISTERED.write(value, (TypeRef<Object>) TypeRef.of(type));
        assertThat((Object) REGISTERED.read(again, type)).isEqualTo(value);
        if (value instanceof DBusMessage message) {
          attempt(message.body()::values);
        } else {
          assertThat(skip(DBusReader.of(input), MAPPER.signature(type))).isEqualTo(input.length);
          assertThat(type == Rich.class || Arrays.equals(again, input))
              .as("the same bytes")
              .isTrue();
        }
      }
    }
    assertThat(attempt(() -> skip(DBusReader.of(new Trickle(input)), Signature.of("v"))).toString())
        .isEqualTo(attempt(() -> skip(DBusReader.of(input), Signature.of("v"))).toString());
  }

  private static long skip(DBusReader reader, Signature type) {
    reader.skipValue(type);
    return reader.offset();
  }

  private static Object attempt(Supplier<Object> read) {
    try {
      return read.get();
    } catch (DecodeException e) {
      // The mapper wraps what a codec throws, which would hide a fault of our own.
      if (e.getCause() != null && !e.reason().contains("is not a valid")) {
        throw e;
      }
      return e;
    }
  }
}
