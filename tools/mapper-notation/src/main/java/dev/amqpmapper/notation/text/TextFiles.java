package dev.amqpmapper.notation.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.internal.text.Excerpt;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes text files, whichever way an editor or a shell saved them. */
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> UNICODE =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final int LONGEST_DECLARATION = 200;
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private TextFiles() {}

  /**
   * Returns the text, without a byte-order mark. The bytes count for more than an XML declaration,
   * which a program that converts a file leaves as it was. No byte is ever replaced.
   */
  public static String decode(byte[] bytes, String source) {
    Charset charset = charsetOf(bytes, source);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()));
    boolean failed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (failed) {
      throw new InvalidInput(
          Place.in(source, decoded, decoded.length()),
          "The text is not valid " + charset + ". Save it as UTF-8");
    }
    return decoded.startsWith(BYTE_ORDER_MARK) ? decoded.substring(1) : decoded;
  }

  private static Charset charsetOf(byte[] bytes, String source) {
    for (Charset charset : UNICODE) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return charset;
      }
    }
    // XML, hex and base64 all start with ASCII, which in UTF-16 has a zero byte.
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    return declared(
        new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), ISO_8859_1), source);
  }

  private static Charset declared(String start, String source) {
    Matcher declaration = DECLARATION.matcher(start);
    if (!declaration.lookingAt()) {
      return UTF_8;
    }
    String name = declaration.group(1);
    try {
      Charset charset = Charset.forName(name);
      // The declaration has just been read a byte to a character, so it is wrong if it says UTF-16.
      return new String("<?".getBytes(US_ASCII), charset).equals("<?") ? charset : UTF_8;
    } catch (IllegalArgumentException e) {
      throw new InvalidInput(
          new Place(source, 1), "The encoding " + Excerpt.of(name) + " is unknown. Use UTF-8");
    }
  }
}
