package dev.amqpmapper.azure;

import static java.util.Collections.nCopies;

import dev.amqpmapper.azure.Fixtures.Order;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.ApplicationProperties;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.Properties;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** Messages whose sizes fall on both sides of what an SDK makes room for. */
record RandomMessages(Random random) {
  AmqpMessage<?> next(BodyKind kind) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Object property = scalar();
    for (int left = random.nextInt(4) == 0 ? random.nextInt(200) : 1; left > 0; left--) {
      properties.put("p" + left, property);
    }
    Object body = kind == BodyKind.SEQUENCE ? list(2) : value(2);
    return AmqpMessage.of(body == null ? "null" : body)
        .withBodyKind(kind)
        .withProperties(Properties.builder().subject("s".repeat(random.nextInt(450))).build())
        .withApplicationProperties(new ApplicationProperties(properties));
  }

  private Object value(int depth) {
    return switch (random.nextInt(depth == 0 ? 1 : 7)) {
      case 0 -> scalar();
      case 1 -> list(depth - 1);
      case 2 -> {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int left = random.nextInt(5); left > 0; left--) {
          map.put(left, value(depth - 1));
        }
        yield map;
      }
      case 3 -> nCopies(random.nextInt(300), scalar());
      case 4 -> random.longs(random.nextInt(100)).toArray();
      case 5 -> "茶".repeat(random.nextInt(400));
      default -> new Order("茶".repeat(random.nextInt(400)), random.nextInt());
    };
  }

  private List<Object> list(int depth) {
    List<Object> list = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      list.add(value(depth));
    }
    return list;
  }

  private Object scalar() {
    long bits = random.nextLong();
    Object[] scalars = {
      null,
      true,
      (byte) bits,
      (short) bits,
      (int) bits,
      bits,
      UnsignedLong.ofBits(bits),
      1.5f,
      2.5,
      'é',
      Decimal32.ofBits(1),
      Decimal64.ofBits(1),
      Decimal128.ofBits(0, 1),
      Instant.ofEpochMilli(bits >> 24),
      new UUID(bits, 1),
      Duration.ofSeconds((short) bits),
      Binary.of(new byte[random.nextInt(9)]),
      Symbol.of("s"),
      "",
      "茶茶茶"
    };
    return scalars[random.nextInt(scalars.length)];
  }
}
