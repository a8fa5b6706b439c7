package dev.amqpmapper.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Turns the JSON of test vectors into what an untyped read gives, without the reader's help. */
final class JsonValues {
  private JsonValues() {}

  static List<Object> each(String signature, JsonArray json) {
    List<Signature> types = Signature.of(signature).types();
    assertThat(json).hasSameSizeAs(types);
    return IntStream.range(0, types.size())
        .mapToObj(i -> of(types.get(i).toString(), json.get(i)))
        .toList();
  }

  static Object of(String type, JsonElement json) {
    return switch (type.charAt(0)) {
      case 'y' -> UnsignedByte.of(json.getAsInt());
      case 'b' -> json.getAsBoolean();
      case 'n' -> json.getAsShort();
      case 'q' -> UnsignedShort.of(json.getAsInt());
      case 'i' -> json.getAsInt();
      case 'u' -> UnsignedInt.of(json.getAsLong());
      case 'x' -> json.getAsLong();
      case 't' -> UnsignedLong.of(json.getAsBigInteger());
      case 'd' -> Double.valueOf(json.getAsString());
      case 'h' -> UnixFd.of(json.getAsLong());
      case 's' -> json.getAsString();
      case 'o' -> ObjectPath.of(json.getAsString());
      case 'g' -> Signature.of(json.getAsString());
      case 'v' -> {
        String inner = json.getAsJsonObject().get("signature").getAsString();
        yield new Variant(Signature.of(inner), of(inner, json.getAsJsonObject().get("value")));
      }
      case '(' -> each(type.substring(1, type.length() - 1), json.getAsJsonArray());
      default ->
          type.charAt(1) == '{'
              ? dict(type, json)
              : array(type.substring(1), json.getAsJsonArray().asList());
    };
  }

  private static Object array(String element, List<JsonElement> items) {
    if (!element.equals("y")) {
      return items.stream().map(item -> of(element, item)).toList();
    }
    var bytes = new ByteArrayOutputStream();
    items.forEach(item -> bytes.write(item.getAsInt()));
    return Binary.of(bytes.toByteArray());
  }

  private static Object dict(String type, JsonElement json) {
    Map<Object, Object> entries = new LinkedHashMap<>();
    BiConsumer<JsonElement, JsonElement> put =
        (key, value) ->
            entries.put(
                of(type.substring(2, 3), key), of(type.substring(3, type.length() - 1), value));
    if (json.isJsonObject()) {
      json.getAsJsonObject()
          .asMap()
          .forEach((key, value) -> put.accept(new JsonPrimitive(key), value));
    } else {
      json.getAsJsonArray()
          .forEach(pair -> put.accept(pair.getAsJsonArray().get(0), pair.getAsJsonArray().get(1)));
    }
    return entries;
  }
}
