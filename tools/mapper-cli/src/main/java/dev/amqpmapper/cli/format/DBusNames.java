package dev.amqpmapper.cli.format;

import java.nio.ByteOrder;
import java.util.List;

/** The names under which the codes of D-Bus are shown, and read back. */
public final class DBusNames {
  /** The codes of the basic types, in the order of {@link #BASIC_TYPES}. */
  public static final String BASIC_CODES = "ybnqiuxtdhsog";

  public static final List<String> BASIC_TYPES =
      List.of(
          "byte",
          "boolean",
          "int16",
          "uint16",
          "int32",
          "uint32",
          "int64",
          "uint64",
          "double",
          "unix-fd",
          "string",
          "object-path",
          "signature");

  /** The types of message, by their codes. */
  public static final List<String> KINDS =
      List.of("invalid", "method-call", "method-return", "error", "signal");

  /** The header fields, by their codes. */
  public static final List<String> FIELDS =
      List.of(
          "invalid",
          "path",
          "interface",
          "member",
          "error-name",
          "reply-serial",
          "destination",
          "sender",
          "signature",
          "unix-fds");

  /** The flags of a message, from the lowest bit up. */
  static final List<String> FLAGS =
      List.of("no-reply-expected", "no-auto-start", "allow-interactive-authorization");

  private DBusNames() {}

  /** Returns the name of a code, or its digits if a later specification may define it. */
  public static String nameOf(int code, List<String> names) {
    return code < names.size() ? names.get(code) : Integer.toString(code);
  }

  public static String nameOf(ByteOrder order) {
    return order.equals(ByteOrder.BIG_ENDIAN) ? "big-endian" : "little-endian";
  }
}
