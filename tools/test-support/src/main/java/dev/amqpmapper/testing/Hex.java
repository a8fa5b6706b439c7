package dev.amqpmapper.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Bytes as hexadecimal text. */
public final class Hex {
  private Hex() {}

  /**
   * Parses hexadecimal text, in which white space and dashes are free and 'quoted' text is UTF-8.
   */
  public static byte[] bytes(String text) {
    var out = new ByteArrayOutputStream();
    String[] parts = text.split("'", -1);
    for (int i = 0; i < parts.length; i++) {
      boolean quoted = i % 2 == 1;
      out.writeBytes(
          quoted
              ? parts[i].getBytes(UTF_8)
              : HexFormat.of().parseHex(parts[i].replaceAll("[\\s-]", "")));
    }
    return out.toByteArray();
  }

  /** Returns the bytes in lower case, with no separator. */
  public static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }
}
