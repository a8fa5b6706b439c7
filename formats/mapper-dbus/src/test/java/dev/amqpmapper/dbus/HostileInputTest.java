package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Jvm;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Runs in a JVM with a 64 MB heap and 256 KB stacks. */
class HostileInputTest {
  @Test
  void memoryAndStackFollowTheBytesThatArrive() throws Exception {
    assertThat(Jvm.runConstrained(HostileInputTest.class)).isEqualToIgnoringNewLines("done");
  }

  public static void main(String[] args) {
    claims();
    depth();
    collisions();
    var document = ByteBuffer.wrap(bytes("08 '12345678' 00"));
    for (int i = 0; i < 10_000_000; i++) {
      for (int place = 0, rest = i; place < 8; place++, rest /= 13) {
        document.put(1 + place, (byte) Codes.BASIC.charAt(rest % 13));
      }
      MAPPER.read(document.array(), Signature.class);
    }
    System.out.println("done");
  }

  private static void claims() {
    refused(bytes("01's'0000 00e1f505" + "00".repeat(10)), "Input is truncated");
    refused(bytes("01's'0000 ffffffff"), "(Limits.maxSize)");
    refused(bytes("02'ay'00 00000004" + "00".repeat(10)), "Input is truncated");
    refused(bytes("02'ax'00 00e1f505" + "00".repeat(10)), "An array has at most");
    byte[] message = bytes("6c630001 00e1f505 01000000 00000000" + "00".repeat(10));
    assertThatThrownBy(() -> MAPPER.read(new ByteArrayInputStream(message), DBusMessage.class))
        .hasMessageStartingWith("Input is truncated");
    var nested = ByteBuffer.allocate(4_000_000).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 31; i++) {
      nested.put(bytes("02'av'00")).putInt(nested.remaining() - 4);
    }
    refused(nested.array(), "Expected one complete type");
  }

  private static void depth() {
    refused(bytes("017600".repeat(100_000)), "64 levels");
    byte[] deepest = bytes("017600".repeat(63) + "017900 07");
    Object value = MAPPER.read(deepest, Variant.class);
    assertThat(value.equals(MAPPER.read(deepest, Variant.class))).isTrue();
    assertThat(value.hashCode()).isEqualTo(MAPPER.read(deepest, Variant.class).hashCode());
    assertThat(value.toString()).hasSize(64 * 4 + 1);
    assertThat(MAPPER.write(value)).isEqualTo(deepest);
  }

  private static void collisions() {
    Map<String, IntFunction<Object>> kinds =
        Map.of(
            "s",
            HostileInputTest::text,
            "x",
            i -> (long) i << 32 | i,
            "t",
            i -> (long) i << 32 | i);
    kinds.forEach(
        (type, keys) ->
            assertThat(
                    ((Map<?, ?>)
                            MAPPER.read(dict(type, keys), Signature.of("a{" + type + "y}")).get(0))
                        .size())
                .isEqualTo(100_000));
    assertThat(
            MAPPER
                .read(dict("s", HostileInputTest::text), new TypeRef<Map<String, Byte>>() {})
                .size())
        .isEqualTo(100_000);
    List<Long> longs = LongStream.range(0, 100_000).mapToObj(i -> i << 32 | i).toList();
    assertThat(
            MAPPER
                .read(MAPPER.writeBody(longs).toByteArray(), new TypeRef<Set<Object>>() {})
                .size())
        .isEqualTo(100_000);
    byte[] paths = dict("o", i -> "/" + text(i));
    assertThatThrownBy(() -> MAPPER.read(paths, Signature.of("a{oy}")))
        .hasMessageStartingWith("More than 1024 keys have the same hash code");
    assertThatThrownBy(() -> MAPPER.read(paths, new TypeRef<Map<ObjectPath, Byte>>() {}))
        .hasMessageStartingWith("More than 1024 keys have the same hash code");
  }

  private static byte[] dict(String type, IntFunction<Object> keys) {
    DBusWriter out = new DBusWriter().beginMap();
    IntStream.range(0, 100_000)
        .forEach(
            i ->
                out.beginEntry()
                    .writeValue(Signature.of(type), keys.apply(i))
                    .writeUbyte(0)
                    .endEntry());
    return out.endMap().toByteArray();
  }

  /** "Aa" and "BB" have one hash code, and so have all strings of as many of them. */
  private static String text(int number) {
    return Integer.toBinaryString(1 << 17 | number).replace("0", "Aa").replace("1", "BB");
  }

  private static void refused(byte[] variant, String reason) {
    List<Runnable> ways =
        List.of(
            () -> MAPPER.read(variant, Variant.class),
            () -> MAPPER.read(ByteBuffer.wrap(variant).asReadOnlyBuffer(), Object.class),
            () -> MAPPER.read(new ByteArrayInputStream(variant), Object.class),
            () -> DBusReader.of(variant).skipValue(Signature.of("v")));
    for (Runnable way : ways) {
      assertThatThrownBy(way::run).isInstanceOf(DecodeException.class).hasMessageContaining(reason);
    }
  }
}
