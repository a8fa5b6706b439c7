package dev.amqpmapper.msgpack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.model.TextForms;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.UUID;

/** Reads a UUID, for which MessagePack has no type, from the forms that are in use. */
final class Uuids {
  private static final int BYTES = 16;
  private static final int CHARACTERS = 36;
  private static final int RFC_VARIANT = 2;
  private static final int LAST_VERSION = 8;

  private Uuids() {}

  /** Where {@code rawStrings} are what is written, any string of 16 bytes is a UUID. */
  static UUID read(MessagePackReader in, boolean rawStrings) {
    boolean string = in.peek() == MessagePackType.STRING && (rawStrings || !in.strict);
    int start = in.position;
    int at = in.takeSized(string ? in.code() : in.expect(MessagePackType.BINARY), 0);
    int length = in.position - at;
    if (string && length == CHARACTERS && !in.strict) {
      return parse(in, start, new String(in.buffer, at, length, UTF_8));
    } else if (length != BYTES) {
      String forms = string && !in.strict ? "16 bytes or 36 characters" : "16 bytes";
      throw in.errorAt(start, "A UUID has " + forms + ", but found " + length);
    }
    var uuid = new UUID(BigEndian.getLong(in.buffer, at), BigEndian.getLong(in.buffer, at + 8));
    String text =
        string && !rawStrings && !isStandard(uuid) ? Utf8.decode(in.buffer, at, BYTES) : null;
    if (text != null && text.chars().allMatch(Uuids::occursInText)) {
      throw in.errorAt(
          start,
          Excerpt.of(text)
              + " is not a valid UUID; compatibilityMode(true) reads any string of 16 bytes as one");
    }
    return uuid;
  }

  private static UUID parse(MessagePackReader in, int start, String text) {
    try {
      return (UUID) requireNonNull(TextForms.parser(UUID.class)).apply(text);
    } catch (IllegalArgumentException e) {
      throw in.errorAt(start, Excerpt.of(text) + " is not a valid UUID");
    }
  }

  /** About one random UUID in a million is text as well, and must still be read. */
  private static boolean isStandard(UUID uuid) {
    return uuid.variant() == RFC_VARIANT && uuid.version() >= 1 && uuid.version() <= LAST_VERSION;
  }

  private static boolean occursInText(int character) {
    return !Character.isISOControl(character) || "\t\n\r".indexOf(character) >= 0;
  }
}
