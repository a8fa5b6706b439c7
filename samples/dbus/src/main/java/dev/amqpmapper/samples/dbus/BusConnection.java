package dev.amqpmapper.samples.dbus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.dbus.DBusBody;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.dbus.DBusMessage;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Calls the bus's own methods, one at a time. The mapper does the bytes; this does the rest. */
final class BusConnection implements Closeable {
  private static final String BUS = "org.freedesktop.DBus";

  private final DBusMapper mapper;
  private final SocketChannel channel;
  private final InputStream in;
  private final OutputStream out;
  private long lastSerial;

  BusConnection(Path socket, DBusMapper mapper) throws IOException {
    this.mapper = mapper;
    channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
    in = new BufferedInputStream(Channels.newInputStream(channel));
    out = Channels.newOutputStream(channel);
  }

  /** Tells the bus who we are, which it checks with the kernel. */
  void authenticate(int userId) throws IOException {
    String user = HexFormat.of().formatHex(Integer.toString(userId).getBytes(US_ASCII));
    out.write(("\0AUTH EXTERNAL " + user + "\r\n").getBytes(US_ASCII));
    var reply = new StringBuilder();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      reply.append((char) next);
    }
    if (reply.indexOf("OK ") != 0) {
      throw new IOException("The bus refused us: " + reply);
    }
    out.write("BEGIN\r\n".getBytes(US_ASCII));
  }

  DBusBody call(String method) throws IOException {
    return call(method, DBusBody.of("", List.of()));
  }

  DBusBody call(String method, DBusBody arguments) throws IOException {
    mapper.write(
        DBusMessage.methodCall("/org/freedesktop/DBus", method)
            .interfaceName(BUS)
            .destination(BUS)
            .serial(++lastSerial)
            .body(arguments)
            .build(),
        out);
    DBusMessage reply;
    do { // Signals, such as NameAcquired, come in between.
      reply = requireNonNull(mapper.read(in, DBusMessage.class));
    } while (reply.replySerial() != lastSerial);
    if (reply.type() == DBusMessage.Type.ERROR) {
      throw new IOException(reply.errorName().orElseThrow() + " " + reply.body().values());
    }
    return reply.body();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
