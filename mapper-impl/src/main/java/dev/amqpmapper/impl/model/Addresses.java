package dev.amqpmapper.impl.model;

import static java.util.Collections.nCopies;

import dev.amqpmapper.value.UnsignedByte;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** IP addresses as text. A host's name is neither written nor looked up. */
final class Addresses {
  private static final String OCTET = "(0|[1-9]\\d{0,2})";
  private static final Pattern V4 = Pattern.compile(String.join("\\.", nCopies(4, OCTET)));
  private static final Pattern V6 =
      Pattern.compile("(\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,44})(?:%(\\d{1,9}))?");

  private Addresses() {}

  /** A scope goes by its number, since the name of an interface would have to be looked up. */
  static String textOf(InetAddress address) {
    String text = address.getHostAddress();
    int scope = text.indexOf('%');
    return scope < 0 ? text : text.substring(0, scope + 1) + ((Inet6Address) address).getScopeId();
  }

  static InetAddress parse(String text) {
    Matcher v4 = V4.matcher(text);
    Matcher v6 = V6.matcher(text);
    try {
      if (v4.matches()) {
        return InetAddress.getByAddress(octets(v4));
      } else if (v6.matches()) {
        return v6(v6.group(1), v6.group(2));
      }
      throw new IllegalArgumentException("Not an address in digits");
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static byte[] octets(Matcher v4) {
    byte[] bytes = new byte[4];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = UnsignedByte.of(Integer.parseInt(v4.group(i + 1))).byteValue();
    }
    return bytes;
  }

  @SuppressWarnings("AddressSelection") // What stands in brackets is only ever parsed.
  private static InetAddress v6(String digits, @Nullable String scope) throws UnknownHostException {
    byte[] parsed = InetAddress.getByName("[" + digits + "]").getAddress();
    // The JDK's parser turns a mapped IPv4 address into that, which is not equal to it.
    byte[] bytes =
        parsed.length == 4
            ? ByteBuffer.allocate(16).putLong(0).putInt(0xffff).put(parsed).array()
            : parsed;
    return Inet6Address.getByAddress(null, bytes, scope == null ? -1 : Integer.parseInt(scope));
  }
}
