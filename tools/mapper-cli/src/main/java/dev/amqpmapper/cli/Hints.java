package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.cli.dump.Dump;
import dev.amqpmapper.cli.dump.FrameHeader;
import dev.amqpmapper.cli.paste.Paste;
import dev.amqpmapper.cli.paste.Reading;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.TextFiles;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the option that suits an input better than those that were given. */
final class Hints {
  static final String MESSAGE = "The input looks like a message. Add --message to see its names";

  private static final Pattern HEX_OR_BASE64 = Pattern.compile("[\\w\\s+/=,:\\\\-]{4,}");
  private static final int SHORTEST_PROSE = 16;
  private static final Set<Integer> CAPTURE_FILES =
      Set.of(0xa1b2c3d4, 0xd4c3b2a1, 0xa1b23c4d, 0x4d3cb2a1, 0x0a0d0d0a);

  /** The lengths of the link headers that captures have: none, loopback, Ethernet and Linux's. */
  private static final int[] LINK_HEADERS = {0, 4, 14, 16, 20};

  private static final int TCP = 6;
  private static final int DO_NOT_FRAGMENT = 0x4000;

  private Hints() {}

  /** Returns the hint for text that has a form of its own, or null. */
  static @Nullable String forPasted(String text, String option) {
    Reading reading = text.length() > Head.LENGTH ? null : readingOf(text);
    return reading == null || reading.isPlain()
        ? null
        : "The input looks like " + reading.form() + ". Try " + option;
  }

  /** Returns the hint for the start of an input that was taken for bytes, if it is text. */
  static @Nullable String forText(byte[] head) {
    String text;
    try {
      text = TextFiles.decode(head, "");
    } catch (InvalidInput notText) {
      return null;
    }
    // Bytes that start with 00 53 are sound UTF-16, but of no script that a dump is written in.
    if (text.chars()
            .filter(each -> Character.isWhitespace(each) || (each >= ' ' && each <= '~'))
            .count()
        < 0.8 * text.length()) {
      return null;
    }
    String lines = head.length < Head.LENGTH ? text : text.substring(0, text.lastIndexOf('\n') + 1);
    boolean plain = HEX_OR_BASE64.matcher(text).matches();
    String pasted = text.indexOf('\0') < 0 ? forPasted(lines, "--from paste") : null;
    if (pasted != null) {
      return pasted;
    } else if (plain) {
      return "The input looks like text. Try --from hex or --from base64";
    }
    return text.length() >= SHORTEST_PROSE && Bytes.of(text.getBytes(UTF_8)).isPlainText()
        ? "The input looks like text. Try --from paste"
        : null;
  }

  private static @Nullable Reading readingOf(String text) {
    try {
      return Paste.read(text, "");
    } catch (InvalidInput e) {
      return null;
    }
  }

  /** Returns the hint for bytes that start as frames do, or null. */
  static @Nullable String forFrames(Bytes start) {
    return FrameHeader.startsFrames(start)
        ? "The input looks like the frames of a connection. Try --frames"
        : null;
  }

  /** Returns the hint for bytes that start as a message does, though frames were expected. */
  static @Nullable String forNoFrames(Bytes start) {
    return Dump.startsMessage(start)
        ? "The input looks like a message, with no frame around it. Try --message"
        : null;
  }

  /** Returns the hint for bytes that still have a capture's own headers, or null. */
  static @Nullable String forCapture(byte[] head) {
    if (head.length >= Integer.BYTES && CAPTURE_FILES.contains(BigEndian.getInt(head, 0))) {
      return "The input looks like a capture file. In Wireshark, follow the TCP stream and save one direction as Raw";
    }
    for (int ip : LINK_HEADERS) {
      int tcp = ip + ipHeaderLength(head, ip);
      if (tcp > ip && tcp + 20 <= head.length && (head[tcp + 12] & 0xff) >> 4 >= 5) {
        return "The input looks like a TCP packet. Try --skip "
            + (tcp + 4 * ((head[tcp + 12] & 0xff) >> 4));
      }
    }
    return null;
  }

  /** Returns the length of the header of an IP packet that carries TCP, or 0 if there is none. */
  private static int ipHeaderLength(byte[] bytes, int at) {
    if (at + 40 > bytes.length) {
      return 0;
    }
    boolean version6 =
        bytes[at] >> 4 == 6 && BigEndian.getShort(bytes, at + 4) == bytes.length - at - 40;
    if (version6 && bytes[at + 6] == TCP) {
      return 40;
    }
    boolean version4 =
        bytes[at] == 0x45 && (BigEndian.getShort(bytes, at + 6) & ~DO_NOT_FRAGMENT) == 0;
    return version4 && bytes[at + 9] == TCP ? 20 : 0;
  }
}
