package dev.amqpmapper.cli.encode;

import dev.amqpmapper.cli.tree.Decimals;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A member of an item, read as one type or another. What does not fit exactly is a fault. */
record Scalar(Item item, String member) {
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,30}");
  private static final Pattern FLOAT =
      Pattern.compile("NaN|-?Infinity|-?(\\d++(?:\\.\\d++)?)(?:[eE][-+]?\\d++)?");
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  String string() {
    return item.string(member);
  }

  void requireNull() {
    if (item.has(member) && !item.text(member).equals("null")) {
      throw expected("null");
    }
  }

  boolean bool() {
    return Boolean.parseBoolean(matching(Pattern.compile("true|false"), "true or false").group());
  }

  BigInteger integer() {
    return new BigInteger(matching(INTEGER, "an integer").group());
  }

  long signed(int bits) {
    return fitting(integer().bitLength() < bits);
  }

  /** Returns an integer that is not negative; for one of 64 bits, those bits. */
  long unsigned(int bits) {
    return fitting(integer().signum() >= 0 && integer().bitLength() <= bits);
  }

  private long fitting(boolean fits) {
    if (!fits) {
      throw doesNotFit();
    }
    return integer().longValue();
  }

  float float32(ByteOrder order) {
    float value = Float.parseFloat(floatText());
    requireInRange(value);
    return withOwnBits(value, Float.BYTES, order, ByteBuffer::getFloat);
  }

  double float64(ByteOrder order) {
    double value = Double.parseDouble(floatText());
    requireInRange(value);
    return withOwnBits(value, Double.BYTES, order, ByteBuffer::getDouble);
  }

  private String floatText() {
    return matching(FLOAT, "a number").group();
  }

  private void requireInRange(double value) {
    String digits = matching(FLOAT, "a number").group(1);
    if (digits != null && (Double.isInfinite(value) || (value == 0 && !digits.matches("[0.]++")))) {
      throw doesNotFit();
    }
  }

  Decimal decimal(AmqpType type, int width) {
    try {
      return withOwnBits(
          Decimals.parse(type, item.text(member)),
          width,
          ByteOrder.BIG_ENDIAN,
          bits -> Decimals.ofBits(type, bits));
    } catch (NumberFormatException e) {
      throw expected("a decimal number");
    }
  }

  /** The text of a NaN leaves out bits. They are in its bytes, unless the text has been edited. */
  private <T> T withOwnBits(T value, int width, ByteOrder order, Function<ByteBuffer, T> parser) {
    byte[] bytes = item.has("bytes") ? new Scalar(item, "bytes").binary() : new byte[0];
    if (bytes.length < width) {
      return value;
    }
    T original = parser.apply(ByteBuffer.wrap(bytes, bytes.length - width, width).order(order));
    return original.toString().equals(value.toString()) ? original : value;
  }

  int codePoint() {
    String text = string();
    if (text.codePointCount(0, text.length()) != 1) {
      throw expected("one character");
    }
    return text.codePointAt(0);
  }

  Instant time() {
    try {
      return Instant.parse(item.text(member));
    } catch (DateTimeException e) {
      throw expected("a time such as 2030-01-31T12:00:00Z");
    }
  }

  UUID uuid() {
    return UUID.fromString(matching(UUID_TEXT, "a UUID").group());
  }

  byte[] binary() {
    try {
      return HexFormat.of().parseHex(string());
    } catch (IllegalArgumentException e) {
      throw expected("pairs of hex digits");
    }
  }

  private Matcher matching(Pattern pattern, String what) {
    Matcher match = pattern.matcher(item.text(member));
    if (!match.matches()) {
      throw expected(what);
    }
    return match;
  }

  private InvalidInput expected(String what) {
    return item.fault("Expected " + what + " but found " + Excerpt.of(item.text(member)));
  }

  InvalidInput doesNotFit() {
    return item.fault(
        Excerpt.of(item.text(member))
            + " does not fit in "
            + (member.equals("value") ? item.type() : member));
  }
}
