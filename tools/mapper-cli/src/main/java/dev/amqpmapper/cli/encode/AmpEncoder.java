package dev.amqpmapper.cli.encode;

import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.Set;

/** Writes items as AMP boxes. It does not use the library's writer, which would sort the keys. */
public final class AmpEncoder {
  private static final int MAX_KEY_LENGTH = 0xff;
  private static final int MAX_VALUE_LENGTH = 0xffff;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Set<String> keys = new HashSet<>();

  private AmpEncoder() {}

  public static byte[] encode(Item box) {
    if (!box.type().equals("box")) {
      throw box.fault("Expected a box but found " + Excerpt.of(box.type()));
    }
    var encoder = new AmpEncoder();
    box.allowing("entries").forEachEntry(encoder::writeEntry);
    encoder.writeLength(0);
    return encoder.out.toByteArray();
  }

  private void writeEntry(Item key, Item value) {
    if (!key.type().equals("string")) {
      throw key.fault("A key must be a string");
    } else if (!keys.add(key.scalar().string())) {
      throw key.fault("Duplicate map key " + Excerpt.of(key.scalar().string()));
    }
    key.write(() -> write(key, 1, MAX_KEY_LENGTH));
    value.write(() -> write(value, 0, MAX_VALUE_LENGTH));
  }

  private void write(Item item, int least, int most) {
    byte[] bytes =
        switch (item.type()) {
          case "string" -> Utf8.encode(item.scalar().string());
          case "binary" -> item.scalar().binary();
          default -> throw item.unknownType("AMP");
        };
    if (bytes.length < least || bytes.length > most) {
      throw item.fault("Expected %s to %s bytes but found %s".formatted(least, most, bytes.length));
    }
    writeLength(bytes.length);
    out.writeBytes(bytes);
  }

  private void writeLength(int length) {
    out.write(length >> Byte.SIZE);
    out.write(length);
  }
}
