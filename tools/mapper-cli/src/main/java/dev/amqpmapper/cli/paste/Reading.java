package dev.amqpmapper.cli.paste;

import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.value.Binary;
import java.util.HexFormat;

/**
 * The bytes that some text stands for.
 *
 * @param form how they were written, as it reads after "as"
 * @param warning what the text says is missing from them; empty if nothing
 */
public record Reading(String form, Binary bytes, String warning) {
  static final String HEX = "hex";
  static final String BASE64 = "base64";
  static final String CUT_SHORT = "The text leaves out the end of the bytes";

  private static final int BYTES_SHOWN = 8;

  Reading(String form, byte[] bytes) {
    this(form, Insides.binaryOf(bytes), "");
  }

  Reading withWarning(String text) {
    return new Reading(form, bytes, text);
  }

  /** Returns whether the form is one that has an option of its own. */
  public boolean isPlain() {
    return form.equals(HEX) || form.equals(BASE64);
  }

  /** Returns the bytes themselves, which must not be changed. */
  public byte[] array() {
    return Insides.bytesOf(bytes);
  }

  /** Returns the form, and the bytes around an index. */
  String sample(int index) {
    int from = index < BYTES_SHOWN ? 0 : Math.max(0, Math.min(index, bytes.length()) - 2);
    int to = Math.min(bytes.length(), from + BYTES_SHOWN);
    return "%s: %s%s%s"
        .formatted(
            form,
            from == 0 ? "" : "... ",
            HexFormat.ofDelimiter(" ").formatHex(array(), from, to),
            to < bytes.length() ? " ..." : "");
  }
}
