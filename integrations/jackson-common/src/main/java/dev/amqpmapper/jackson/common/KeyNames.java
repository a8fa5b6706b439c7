package dev.amqpmapper.jackson.common;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.AmqpType;
import java.util.Base64;

/** Turns a map key, which in AMQP can be any value, into a property name. */
final class KeyNames {
  private KeyNames() {}

  static String read(AmqpReader in) {
    AmqpType type = in.peek();
    return switch (type) {
      case LIST, MAP, ARRAY ->
          throw new DecodeException(
              "A map key must be a scalar to serve as a name, but found " + type, in.offset());
      case DESCRIBED -> {
        in.beginDescribed();
        String name = read(in);
        in.endDescribed();
        yield name;
      }
      case BINARY -> Base64.getEncoder().encodeToString(in.readBinary());
      case CHAR -> Character.toString(in.readChar());
      default -> String.valueOf(in.readValue());
    };
  }
}
