package dev.amqpmapper.samples.twisted;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.amp.AmpMapper;
import dev.amqpmapper.annotation.AmqpField;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** AMP's calls, one at a time, over a socket. The mapper does the bytes; this does the rest. */
final class AmpClient implements Closeable {
  /** The server answered with an error. */
  static final class RemoteException extends Exception {
    private static final long serialVersionUID = 1;

    RemoteException(@Nullable String code, @Nullable String description) {
      super(code + ": " + description);
    }
  }

  /** The keys that AMP adds to a reply. */
  record Envelope(
      @AmqpField(name = "_answer") @Nullable Long answer,
      @AmqpField(name = "_error_code") @Nullable String errorCode,
      @AmqpField(name = "_error_description") @Nullable String errorDescription) {}

  private static final int TIMEOUT_MILLIS = 60_000;

  private final AmpMapper mapper = AmpMapper.create();
  private final Socket socket;
  private final InputStream in;
  private long lastAsk;

  AmpClient(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(TIMEOUT_MILLIS);
    in = new BufferedInputStream(socket.getInputStream());
  }

  <T> T call(String command, Object arguments, Class<T> answerType)
      throws IOException, RemoteException {
    Map<String, Object> box = new HashMap<>(mapper.read(mapper.write(arguments)));
    box.put("_command", command);
    box.put("_ask", ++lastAsk);
    mapper.write(box, socket.getOutputStream());

    // Read once from the socket, then twice from memory: each class skips the other's keys.
    byte[] reply = mapper.write(mapper.read(in));
    Envelope envelope = requireNonNull(mapper.read(reply, Envelope.class));
    if (!Objects.equals(envelope.answer(), lastAsk)) {
      throw new RemoteException(envelope.errorCode(), envelope.errorDescription());
    }
    return requireNonNull(mapper.read(reply, answerType));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
