package dev.amqpmapper.cli.tree;

import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Map;

/** The way back from the text of a decimal to its bits. */
public final class Decimals {
  private static final Map<String, Integer> SPECIAL_FIRST_BYTES =
      Map.of("Infinity", 0x78, "NaN", 0x7c, "sNaN", 0x7e);

  private Decimals() {}

  /** Returns the decimal that prints as this text, or throws {@link IllegalArgumentException}. */
  public static Decimal parse(AmqpType type, String text) {
    boolean negative = text.startsWith("-");
    String magnitude = negative ? text.substring(1) : text;
    ByteBuffer bits = ByteBuffer.allocate(16);
    Integer special = SPECIAL_FIRST_BYTES.get(magnitude);
    if (special != null) {
      bits.put(special.byteValue());
    } else {
      // The sign is set apart, since a BigDecimal has no negative zero.
      BigDecimal value = new BigDecimal(text).abs();
      switch (type) {
        case DECIMAL32 -> bits.putInt(Decimal32.of(value).bits());
        case DECIMAL64 -> bits.putLong(Decimal64.of(value).bits());
        default ->
            bits.putLong(Decimal128.of(value).highBits()).putLong(Decimal128.of(value).lowBits());
      }
    }
    return ofBits(type, bits.put(0, (byte) (bits.get(0) | (negative ? 0x80 : 0))).rewind());
  }

  public static Decimal ofBits(AmqpType type, ByteBuffer bits) {
    return switch (type) {
      case DECIMAL32 -> Decimal32.ofBits(bits.getInt());
      case DECIMAL64 -> Decimal64.ofBits(bits.getLong());
      default -> Decimal128.ofBits(bits.getLong(), bits.getLong());
    };
  }
}
