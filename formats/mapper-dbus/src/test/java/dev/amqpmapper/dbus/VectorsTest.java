package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.BIG;
import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.testing.Trickle;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bytes from GLib, ruby-dbus and dbus-next. */
class VectorsTest {
  @Test
  void glibsBodiesHoldBothWaysInBothOrders() throws IOException {
    List<JsonObject> vectors = TestData.vectors("dbus-glib.jsonl");
    for (JsonObject vector : vectors) {
      String signature = vector.get("signature").getAsString();
      List<Object> values = JsonValues.each(signature, vector.getAsJsonArray("values"));
      check(MAPPER, signature, values, vector.get("little").getAsString());
      check(BIG, signature, values, vector.get("big").getAsString());
    }
    assertThat(vectors).hasSize(200);
  }

  private static void check(DBusMapper mapper, String signature, List<Object> values, String hex) {
    assertThat(mapper.read(bytes(hex), Signature.of(signature))).as(signature).isEqualTo(values);
    assertThat(hex(DBusBody.of(signature, values, mapper.newWriter().byteOrder()).toByteArray()))
        .as(signature)
        .isEqualTo(hex);
    DBusReader reader = mapper.newReader(new Trickle(bytes(hex)));
    Signature.of(signature).types().forEach(reader::skipValue);
    assertThat(reader.offset()).as(signature).isEqualTo(hex.length() / 2);
  }

  @Test
  void rubysValidCasesHoldAndItsInvalidOnesAreRefused() throws IOException {
    int valid = 0;
    int invalid = 0;
    for (JsonElement element :
        TestData.json(TestData.conformance("dbus-ruby/marshall.json")).getAsJsonArray()) {
      JsonObject test = element.getAsJsonObject();
      DBusMapper mapper = test.get("end").getAsString().equals("big") ? BIG : MAPPER;
      Signature type = Signature.of(test.get("sig").getAsString());
      String hex = test.get("hex").getAsString();
      if (test.has("exc")) {
        assertThatThrownBy(
                () -> mapper.newReader(new Trickle(bytes(hex))).readValue(type), "%s", test)
            .isInstanceOf(DecodeException.class);
        assertThatThrownBy(
                () -> mapper.newReader(new Trickle(bytes(hex))).skipValue(type), "%s", test)
            .isInstanceOf(DecodeException.class);
        invalid++;
      } else {
        boolean variant = type.toString().equals("v");
        Object value =
            variant
                ? variantOf(mapper.read(bytes(hex), Variant.class), test.get("val"))
                : JsonValues.of(type.toString(), test.get("val"));
        check(mapper, type.toString(), List.of(value), hex);
        valid++;
      }
    }
    assertThat(List.of(valid, invalid)).containsExactly(114, 55);
  }

  /** The cases give a variant's bare content, so only its types come from what was read. */
  private static Variant variantOf(Variant read, JsonElement content) {
    return new Variant(
        read.signature(),
        read.value() instanceof Variant inner
            ? variantOf(inner, content)
            : JsonValues.of(read.signature().toString(), content));
  }

  @Test
  void dbusNextsMessagesHoldBothWays() throws IOException {
    JsonArray cases =
        TestData.json(TestData.conformance("dbus-next/messages.json")).getAsJsonArray();
    for (JsonElement element : cases) {
      JsonObject parts = element.getAsJsonObject().getAsJsonObject("message");
      String data = element.getAsJsonObject().get("data").getAsString();
      String signature = parts.get("signature").getAsString();
      List<Object> values =
          JsonValues.each(
              signature, parts.has("body") ? parts.getAsJsonArray("body") : new JsonArray());
      DBusMessage message =
          DBusMessage.methodCall(parts.get("path").getAsString(), parts.get("member").getAsString())
              .interfaceName(parts.get("interface").getAsString())
              .destination(parts.get("destination").getAsString())
              .serial(parts.get("serial").getAsLong())
              .body(DBusBody.of(signature, values))
              .build();
      assertThat(hex(MAPPER.write(message))).isEqualTo(data);
      assertThat(MAPPER.read(bytes(data), DBusMessage.class)).isEqualTo(message);
      assertThat(MAPPER.read(bytes(data), DBusMessage.class).body().values()).isEqualTo(values);
    }
    assertThat(cases).hasSize(13);
  }
}
