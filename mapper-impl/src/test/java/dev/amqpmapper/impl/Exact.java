package dev.amqpmapper.impl;

import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Described;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Renders untyped values so that texts are equal only when types, order, descriptors and bits are.
 */
public final class Exact {
  private Exact() {}

  public static String of(Object value) {
    AmqpType type = AmqpType.of(value);
    return switch (type) {
      case LIST -> listOf(((List<?>) value).stream().map(Exact::of));
      case MAP ->
          mapOf(
              ((Map<?, ?>) value)
                  .entrySet().stream()
                      .flatMap(entry -> Stream.of(of(entry.getKey()), of(entry.getValue()))));
      case DESCRIBED ->
          described(of(((Described) value).descriptor()), of(((Described) value).value()));
      case ARRAY -> {
        var items = (AmqpArray) value;
        yield arrayOf(
            items.elementType().toString(),
            items.descriptors().stream().map(Exact::of),
            items.elements().stream().map(Exact::of));
      }
      default -> type + ":" + scalar(type, value);
    };
  }

  private static Object scalar(AmqpType type, Object value) {
    HexFormat digits = HexFormat.of();
    return switch (type) {
      case FLOAT -> digits.toHexDigits(Float.floatToRawIntBits((Float) value));
      case DOUBLE -> digits.toHexDigits(Double.doubleToRawLongBits((Double) value));
      case DECIMAL32 -> digits.toHexDigits(((Decimal32) value).bits());
      case DECIMAL64 -> digits.toHexDigits(((Decimal64) value).bits());
      case DECIMAL128 ->
          digits.toHexDigits(((Decimal128) value).highBits())
              + digits.toHexDigits(((Decimal128) value).lowBits());
      case CHAR -> ((CodePoint) value).value();
      case TIMESTAMP -> ((Instant) value).toEpochMilli();
      case UUID -> value.toString().replace("-", "");
      case BINARY -> hex(((Binary) value).toByteArray());
      default -> value;
    };
  }

  /** Renders the {@code {type: content}} notation of this project's vectors. */
  public static String ofVector(JsonElement json) {
    Map.Entry<String, JsonElement> only = json.getAsJsonObject().entrySet().iterator().next();
    JsonElement content = only.getValue();
    return switch (only.getKey()) {
      case "list" -> listOf(items(content).map(Exact::ofVector));
      case "map" -> mapOf(items(content).flatMap(Exact::items).map(Exact::ofVector));
      case "described" ->
          described(
              ofVector(content.getAsJsonArray().get(0)), ofVector(content.getAsJsonArray().get(1)));
      case "array" -> {
        JsonObject parts = content.getAsJsonObject();
        yield arrayOf(
            parts.get("of").getAsString(),
            items(parts.get("descriptors")).map(Exact::ofVector),
            items(parts.get("items")).map(Exact::ofVector));
      }
      default -> only.getKey() + ":" + (content.isJsonNull() ? null : content.getAsString());
    };
  }

  /** Renders the {@code [type, content]} notation of the conformance sets. */
  public static String ofConformance(JsonElement json) {
    JsonArray parts = json.getAsJsonArray();
    String type = parts.get(0).getAsString();
    JsonElement content = parts.get(1);
    return switch (type) {
      case "null" -> "null:null";
      case "list" -> listOf(items(content).map(Exact::ofConformance));
      case "map" -> mapOf(items(content).flatMap(Exact::items).map(Exact::ofConformance));
      case "described" -> described(ofConformance(content), ofConformance(parts.get(2)));
      case "array" ->
          arrayOf(
              content.getAsString(),
              Stream.of(parts.get(2)).filter(JsonElement::isJsonArray).map(Exact::ofConformance),
              items(parts.get(3)).map(Exact::ofConformance));
      case "float", "double", "uuid" -> type + ":" + content.getAsString().replaceAll("0x|-", "");
      default -> type + ":" + content.getAsString();
    };
  }

  private static Stream<JsonElement> items(JsonElement json) {
    return json == null ? Stream.empty() : json.getAsJsonArray().asList().stream();
  }

  private static String listOf(Stream<String> items) {
    return items.collect(joining(", ", "[", "]"));
  }

  private static String mapOf(Stream<String> keysAndValues) {
    return "map" + listOf(keysAndValues);
  }

  private static String described(String descriptor, String value) {
    return "@(" + descriptor + ") " + value;
  }

  private static String arrayOf(String type, Stream<String> descriptors, Stream<String> items) {
    return "array of " + listOf(descriptors) + type + listOf(items);
  }
}
