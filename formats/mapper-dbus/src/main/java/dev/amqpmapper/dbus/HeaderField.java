package dev.amqpmapper.dbus;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.UnsignedInt;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a message's header that the specification defines. */
enum HeaderField {
  PATH(1, "o"),
  INTERFACE(2, "s"),
  MEMBER(3, "s"),
  ERROR_NAME(4, "s"),
  REPLY_SERIAL(5, "u"),
  DESTINATION(6, "s"),
  SENDER(7, "s"),
  SIGNATURE(8, "g"),
  UNIX_FDS(9, "u");

  final int code;
  final String type;

  HeaderField(int code, String type) {
    this.code = code;
    this.type = type;
  }

  /** Returns the field with a code, or null for one that a later specification may define. */
  static @Nullable HeaderField of(int code) {
    for (HeaderField field : values()) {
      if (field.code == code) {
        return field;
      }
    }
    return null;
  }

  /** Returns what is wrong with a value of this field's type, or null if nothing is. */
  @Nullable String fault(Object value) {
    boolean valid =
        switch (this) {
          case INTERFACE, ERROR_NAME -> Names.isInterface((String) value);
          case MEMBER -> Names.isMember((String) value);
          case DESTINATION, SENDER -> Names.isBusName((String) value);
          case REPLY_SERIAL -> ((UnsignedInt) value).longValue() != 0;
          default -> true;
        };
    return valid ? null : Excerpt.of(value) + " is not a valid " + this;
  }

  /** Returns which field that a type of message needs is missing, or null if none is. */
  static @Nullable String missing(DBusMessage.Type type, Set<HeaderField> present) {
    List<HeaderField> needed =
        switch (type) {
          case METHOD_CALL -> List.of(PATH, MEMBER);
          case METHOD_RETURN -> List.of(REPLY_SERIAL);
          case ERROR -> List.of(ERROR_NAME, REPLY_SERIAL);
          case SIGNAL -> List.of(PATH, INTERFACE, MEMBER);
          case UNKNOWN -> List.of();
        };
    for (HeaderField field : needed) {
      if (!present.contains(field)) {
        return "A message of type " + type + " needs the header field " + field;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
